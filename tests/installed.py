"""Uses an installed `treejury` from a folder of its own: python -m tests.installed PATH"""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.browser.chromium import chromium
from tests.browser.participant import Participant
from tests.browser.researcher import sign_in
from tests.browser.server import Server


def from_new_to_report(treejury, folder):
    for arguments in (
        "new first",
        "build first/study.toml",
        "simulate first --participants 10",
        "report first --simulated --out report.html",
        "export first --simulated --out export",
    ):
        subprocess.run([treejury, *arguments.split()], cwd=folder, check=True)
    assert "image/svg+xml" in (folder / "report.html").read_text("utf-8")
    assert len((folder / "export/answers.csv").read_text("utf-8").splitlines()) > 100


def the_demo(treejury, folder):
    server = Server(folder / "demo.db", folder, [treejury, "demo", "--port"])
    with server, chromium() as browser:
        participant = Participant(browser.new_page()).open(server.url).agree().skip_instructions()
        assert participant.page.locator(".tj-tree svg").count()
        results = sign_in(browser.new_page(), f"{server.url}/results")
        results.get_by_text("simulated").first.wait_for()
    assert "Traceback" not in server.log.read_text()


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        os.environ["TREEJURY_CACHE"] = f"{scratch}/cache"
        for name in ("study", "db", "core", "pages"):
            Path(scratch, f"{name}.py").write_text("raise SystemExit('ours was shadowed')")
        from_new_to_report(sys.argv[1], Path(scratch))
        the_demo(sys.argv[1], Path(scratch))
    print("The installed TreeJury works.")
