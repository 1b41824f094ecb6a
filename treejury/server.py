"""Starts Streamlit on app.py. Its settings are in .streamlit/config.toml, beside that file."""

import os
import socket
import subprocess
import sys
from typing import NoReturn
from urllib.parse import urlencode

from core.errors import InputError
from db.database import Database, chosen_location
from study.password import VARIABLE, new_password
from study.studies import study_names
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


def run_server(db: str | None, host: str, port: int) -> NoReturn:
    database = Database(db)
    names = study_names(database)
    database.close()
    shown_host = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(host, host)
    address = f"http://{f'[{host}]' if ':' in host and host != '::' else shown_host}:{port}"
    for name in names:
        print(f"Participants ({name}): {address}/?{urlencode({'study': name})}")
    print(f"Researcher: {address}/studies")
    password = os.environ.get(VARIABLE) or new_password()
    print(f"Password: {f'as in {VARIABLE}' if os.environ.get(VARIABLE) else password}", flush=True)

    # -P keeps a study.py or db.py in the current folder off the path.
    command = [sys.executable, "-P", "-m", "pages.parts.launch", "run", str(HOME / "app.py")]
    command += [f"--server.address={host}", f"--server.port={port}"]
    command += ["--logger.hideWelcomeMessage=true"]
    environment = {**os.environ, VARIABLE: password, "TREEJURY_DB": chosen_location(db)}
    if os.name == "posix":
        # The server takes this process's place, so that whatever stops one stops the other.
        os.execve(sys.executable, command, environment)
    sys.exit(subprocess.call(command, env=environment))
