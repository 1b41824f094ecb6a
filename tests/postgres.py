"""A throwaway PostgreSQL server on loopback.

`python -m tests.postgres COMMAND…` runs a command with its URL in TREEJURY_TEST_POSTGRES.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

from tests.browser.server import free_port


def _programs():
    on_path = shutil.which("initdb")
    found = [Path(on_path)] if on_path else sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    if not found:
        raise SystemExit("PostgreSQL's server is not installed.")
    return found[-1].resolve().parent


class Postgres:
    def __enter__(self):
        self._folder, self._port = tempfile.mkdtemp(), free_port()
        self._user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
        if self._user:
            shutil.chown(self._folder, self._user)
        self.url = f"postgresql://treejury@127.0.0.1:{self._port}/postgres"
        self._run("initdb", "--username=treejury", "--auth=trust", "-E", "UTF8", "--no-locale")
        self.start()
        return self

    def __exit__(self, *_):
        self.crash()
        shutil.rmtree(self._folder)

    def start(self):
        options = f"-h 127.0.0.1 -p {self._port} -k {self._folder}"
        self._run("pg_ctl", "start", "--wait", "-o", options, "-l", f"{self._folder}/log")

    def crash(self):
        self._run("pg_ctl", "stop", "--mode=immediate")

    def restart(self):
        self.crash()
        self.start()

    def _run(self, program, *arguments):
        command = [_programs() / program, "-D", f"{self._folder}/data", *arguments]
        subprocess.run(command, user=self._user, cwd="/", check=True, stdout=subprocess.DEVNULL)


@contextmanager
def pooler(url):
    """The URL of a PgBouncer that hands each transaction whichever connection is free."""
    program, port, server = shutil.which("pgbouncer"), free_port(), urlsplit(url)
    with tempfile.NamedTemporaryFile("w", suffix=".ini") as config:
        config.write(
            f"[databases]\n* = host=127.0.0.1 port={server.port} user={server.username}\n"
            f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\n"
            "auth_type = any\npool_mode = transaction\ndefault_pool_size = 3\n"
        )
        config.flush()
        Path(config.name).chmod(0o644)
        command = [program or "/usr/sbin/pgbouncer", config.name]
        user = "postgres" if os.geteuid() == 0 else None
        with subprocess.Popen(command, user=user, stderr=subprocess.PIPE, text=True) as process:
            try:
                next(line for line in process.stderr if "process up" in line)
                yield url.replace(f":{server.port}/", f":{port}/")
            finally:
                process.kill()


if __name__ == "__main__":
    with Postgres() as server:
        code = subprocess.call(
            sys.argv[1:], env=os.environ | {"TREEJURY_TEST_POSTGRES": server.url}
        )
    sys.exit(code)
