"""The real app in a process of its own, on loopback."""

import os
import socket
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

PASSWORD = "correct horse"
ROOT = Path(__file__).parents[2]
TREEJURY = [sys.executable, "-P", "-m", "treejury"]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Server:
    def __init__(self, database, folder, command=(*TREEJURY, "serve", "--port"), path=""):
        """The command's last word is followed by the port."""
        self.database, self.folder, self.port = database, Path(folder), free_port()
        self.command = [*map(str, command), str(self.port)]
        self.url = f"http://127.0.0.1:{self.port}{path}"
        self.log = self.folder / f"server-{self.port}.log"

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.kill()

    def start(self):
        settings = {"TREEJURY_DB": str(self.database), "TREEJURY_PASSWORD": PASSWORD}
        with self.log.open("a") as log:
            self.process = subprocess.Popen(
                self.command, cwd=self.folder, env=os.environ | settings, stdout=log, stderr=log
            )
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        deadline = time.monotonic() + 180
        while self.process.poll() is None and time.monotonic() < deadline:
            try:
                direct.open(f"{self.url}/_stcore/health", timeout=5).close()
            except OSError:
                time.sleep(0.05)
            else:
                return
        self.kill()
        raise RuntimeError(f"The server did not start:\n{self.log.read_text()}")

    def restart(self):
        self.kill()
        self.start()

    def kill(self):
        self.process.kill()
        self.process.wait()
