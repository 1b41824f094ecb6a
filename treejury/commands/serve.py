"""`treejury serve`: the app, for every study in the database."""

from treejury.options import DatabaseOption, Host, Port


def serve(host: Host = "127.0.0.1", port: Port = 8501, db: DatabaseOption = None) -> None:
    """Serve every study in the database, and the researcher's pages."""
    from treejury.server import check_free, run_server

    check_free(host, port)
    run_server(db, host, port)
