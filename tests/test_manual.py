"""The manual's commands, run as they are written, and its links."""

import re
import shlex
import shutil
from pathlib import Path
from unittest import mock

import pytest
import typer

from db.database import Database
from tests.command_line import treejury
from tests.plain_study import join
from treejury.cli import app

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"), *ROOT.glob("examples/**/*.md")])
# CI itself is ./run test, and the examples' commands have a test of their own.
COMMAND = re.compile(r"(?m)^ *(?:treejury|\./run) (?!test|setup|benchmarks)(.*)")
WITH_COMMANDS = [
    page
    for page in PAGES
    if COMMAND.search(page.read_text("utf-8")) and "examples" not in page.parts
]
RATINGS = [(r, p, s, (r * p + s) % 5 + 1) for r in range(4) for p in range(6) for s in range(2)]
READERS_FILES = {
    "ratings.csv": "rater,prompt,system,quality\n"
    + "".join(f"r{r},p{p},s{s},{score}\n" for r, p, s, score in RATINGS),
    "wide.csv": "item,ann,bob,eve\na,1,2,1\nb,4,4,5\nc,3,2,3\n",
    "survey.csv": "q1_old,q1_new,q2_old,q2_new,q3_old,q3_new\n1,2,3,4,2,2\n2,4,3,5,1,3\n",
    "votes.csv": "rater,prompt,model_a,model_b,winner\nr1,p1,x,y,model_a\nr2,p2,y,x,tie\n",
    "qrels.txt": "1 0 d1 2\n1 0 d2 0\n",
    "run.txt": "1 Q0 d2 1 2.0 mine\n1 Q0 d1 2 1.0 mine\n",
    "nodes.csv": "id,label\n1,Emma\n2,Jane Austen\n",
    "edges.csv": "source,target,label\n1,2,written by\n",
    "study.toml": 'name = "mine"\n[[experiments]]\nkind = "choice"\nitems = "items.csv"\n',
    "reviews.csv": "text\nA joy.\nDull.\n",
    "items.csv": "query,condition,text\nq,a,One\nq,b,Two\n",
}


def name_of(page):
    return str(page.relative_to(ROOT))


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    path = tmp_path_factory.mktemp("manual") / "demo.db"
    with mock.patch("treejury.server.run_server"), mock.patch("treejury.server.check_free"):
        assert treejury("demo", "--db", path).code == 0
    return path


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """A reader's folder. The browser tests are the ones that really serve."""
    for folder in ("treejury/demo", "examples"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for name, text in READERS_FILES.items():
        (tmp_path / name).write_text(text)
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("TREEJURY_DB", raising=False)
    monkeypatch.setattr("treejury.server.check_free", mock.Mock())
    monkeypatch.setattr("os.execve", mock.Mock(side_effect=SystemExit))
    return tmp_path


@pytest.mark.slow
@pytest.mark.parametrize("page", WITH_COMMANDS, ids=name_of)
def test_a_pages_commands_work_in_their_order(page, clone, request):
    for snippet, name in re.findall(
        r'(?s)```toml\n(name = "(\w+)".*?)```', page.read_text("utf-8")
    ):
        Path(f"{name}.toml").write_text(snippet, "utf-8")
    commands = [
        shlex.split(line, comments=True) for line in COMMAND.findall(page.read_text("utf-8"))
    ]
    if any("demo" in words for words in commands) and "build" not in commands[0]:
        shutil.copy(request.getfixturevalue("demo"), "treejury.db")
    visited = False
    for words in commands:
        if words[0] in ("exclude", "discard") and not visited:
            visited = join(Database(), words[1], link={"PROLIFIC_PID": "5f3a"})
        *arguments, output = words if ">" in words else [*words, None]
        outcome = treejury(*(word for word in arguments if word not in (">", "&")))
        assert outcome.code == 0, f"{shlex.join(words)}: {outcome.err}"
        if output:
            Path(output).write_text(outcome.out, "utf-8")


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_commands_flags_and_benchmarks_named_in_passing_exist(page):
    text, commands = page.read_text("utf-8"), typer.main.get_command(app).commands
    for name, rest in re.findall(r"`treejury ([a-z][a-z-]*)([^`]*)`", text):
        flags = {flag for each in commands[name].params for flag in each.opts + each.secondary_opts}
        assert set(re.findall(r" (--?[a-z][a-z-]*)", rest)) <= {*flags, "--help"}, name
    for name in re.findall(r"\./run benchmarks ([a-z_.]+)", text):
        assert any(ROOT.glob(f"benchmarks/{name.replace('.', '/')}*")), name


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8").lower())
            assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]
