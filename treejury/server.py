"""Starts Streamlit on app.py. Its settings are in .streamlit/config.toml, beside that file."""

import os
import socket
import subprocess
import sys
import tomllib
from contextlib import suppress
from pathlib import Path
from typing import NoReturn
from urllib.parse import urlencode

from core.errors import InputError
from db.database import Database, chosen_location
from study.fieldwork.password import VARIABLE, new_password
from study.model.studies import load_study, study_names
from treejury._packages import HOME


def check_free(host: str, port: int) -> None:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such host"
        raise InputError(
            f"Cannot listen on {host}, port {port}: {cause}. Choose another with --port or --host."
        ) from None


def address_of(host: str = "127.0.0.1", port: int = 8501) -> str:
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://{f'[{host}]' if ':' in host else host}:{port}/{_sub_path()}".rstrip("/")


def token_link(address: str) -> str:
    """All of a personal link but its token."""
    address = address or address_of()
    if not address.startswith(("http://", "https://")):
        raise InputError(f"--url must start with https:// or http://, as in https://{address}.")
    return f"{address.rstrip('/')}/?token="


def _sub_path() -> str:
    """Streamlit's server.baseUrlPath, from the places where it looks, in its order."""
    path = os.environ.get("STREAMLIT_SERVER_BASE_URL_PATH")
    for folder in (HOME, Path.cwd(), Path.home()):
        with suppress(OSError, ValueError, KeyError):
            config = tomllib.loads((folder / ".streamlit/config.toml").read_text("utf-8"))
            path = path or str(config["server"]["baseUrlPath"])
    return (path or "").strip("/")


def run_server(db: str | None, host: str, port: int, with_start: bool = False) -> NoReturn:
    database = Database(db)
    address = address_of(host, port)
    for name in study_names(database):
        with database.read() as tx:
            has_team = load_study(tx, name).settings.annotators
        if has_team:
            print(f"Annotators ({name}): `treejury links {name}` prints a link for each")
        else:
            print(f"Participants ({name}): {address}/?{urlencode({'study': name})}")
    database.close()
    print(f"Researcher: {address}/studies")
    if with_start:
        print(f"Start here: {address}/start")
    password = os.environ.get(VARIABLE) or new_password()
    print(f"Password: {f'as in {VARIABLE}' if os.environ.get(VARIABLE) else password}", flush=True)

    # -P keeps a study.py or db.py in the current folder off the path.
    command = [sys.executable, "-P", "-m", "streamlit", "run", str(HOME / "app.py")]
    command += [f"--server.address={host}", f"--server.port={port}"]
    command += ["--logger.hideWelcomeMessage=true"]
    environment = {**os.environ, VARIABLE: password, "TREEJURY_DB": chosen_location(db)}
    if os.name == "posix":
        # The server takes this process's place, so that whatever stops one stops the other.
        os.execve(sys.executable, command, environment)
    sys.exit(subprocess.call(command, env=environment))
