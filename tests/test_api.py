import csv
import inspect
import io
import shutil
import subprocess
import sys

import networkx
import pandas as pd
import pytest

import treejury
from tests.command_line import treejury as command
from tests.study.reporting.report.studies import DEMO

FILMS = DEMO / "films.tsv"
PAIR = ["Johnny Depp", "Helena Bonham Carter"]
TOP = 'name = "s"\nraters_per_item = 4\n'
DATA = '[data.films]\nfiles = ["films.tsv"]\n'
EXPERIMENT = """[[experiments]]
kind = "cluster-similarity"
data = "films"
queries = [["Anderson", "Murray"], ["Coen", "Clooney"]]
top = 8
max_clusters = 2
"""


def python(folder, code):
    (folder / "script.py").write_text(code)
    return subprocess.run([sys.executable, "script.py"], cwd=folder, capture_output=True, text=True)


@pytest.fixture
def network():
    graph = networkx.MultiDiGraph()
    with FILMS.open(encoding="utf-8") as file:
        for subject, relation, object_ in list(csv.reader(file, delimiter="\t"))[1:]:
            graph.add_edge(subject, object_, relation=relation)
    return graph


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    folder = tmp_path_factory.mktemp("api")
    shutil.copy(FILMS, folder)
    (folder / "study.toml").write_text(TOP + DATA + EXPERIMENT)
    assert treejury.build(str(folder / "study.toml"), db=folder / "s.db") == "s"
    assert treejury.simulate("s", participants=9, favour="lm", db=folder / "s.db") == 4
    return folder / "s.db"


def test_every_call_is_documented_and_takes_its_options_by_keyword():
    calls = [getattr(treejury, name) for name in treejury.__all__]
    for call in filter(inspect.isfunction, calls):
        assert call.__doc__
        for option in inspect.signature(call).parameters.values():
            assert option.default is option.empty or option.kind is option.KEYWORD_ONLY
    assert not hasattr(treejury, "findings_of")


def test_importing_loads_nothing_heavy(tmp_path):
    code = "import sys, treejury\nfrom treejury import Tree, Distance\nprint(*sys.modules)"
    loaded = set(python(tmp_path, code).stdout.split())
    assert "treejury" in loaded
    assert not loaded & {"numpy", "pandas", "pydantic", "sqlalchemy", "typer"}


def test_a_researchers_own_modules_shadow_nothing(tmp_path, db):
    for name in ("study", "db", "core", "pages"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('shadowed')")
    code = (
        f"import treejury\nprint(len(treejury.participants('s', simulated=True, db={str(db)!r})))"
    )
    assert python(tmp_path, code).stdout == "4\n"


def test_a_module_of_that_name_imported_first_gets_a_clear_error(tmp_path):
    (tmp_path / "db.py").write_text("")
    assert "Give yours a different name" in python(tmp_path, "import db, treejury").stderr


@pytest.mark.parametrize("table", ["answers", "items", "participants"])
def test_a_table_is_the_exported_one(db, tmp_path, table):
    command("export", "s", "--simulated", "--out", tmp_path, "--db", db)
    options = {} if table == "items" else {"simulated": True}
    frame = getattr(treejury, table)("s", db=db, **options)
    times = [column for column in frame if column.endswith("_at")]
    assert len(frame) >= 4
    pd.testing.assert_frame_equal(
        pd.read_csv(io.StringIO(frame.to_csv(index=False)), parse_dates=times),
        pd.read_csv(tmp_path / f"{table}.csv", parse_dates=times),
    )


def test_means_and_comparisons_are_the_reports(db):
    (found,) = command("report", "s", "--simulated", "--json", "--db", db).json["experiments"]
    compared = treejury.comparisons("s", simulated=True, db=db)
    assert compared.verdict.tolist() == [c["verdict"] for c in found["comparisons"]]
    assert compared[["ci_low", "ci_high"]].dropna().to_numpy().tolist() == [
        c["ci"] for c in found["comparisons"] if c["ci"]
    ]
    assert treejury.means("s", simulated=True, db=db)["mean"].tolist() == [
        mean["mean"] for measure in found["measures"] for mean in measure["means"]
    ]


@pytest.mark.parametrize("table", ["answers", "participants", "means", "comparisons"])
def test_a_table_has_the_same_columns_and_types_without_answers(db, table):
    empty, full = (getattr(treejury, table)("s", simulated=s, db=db) for s in (False, True))
    assert empty.dtypes.to_dict() == full.dtypes.to_dict()


def test_searches_return_the_commands_json_from_files_or_networkx(network):
    printed = command("clusters", "-g", FILMS, "Coen", "Clooney", "--top", 6, "--json").json
    for graph in (FILMS, [str(FILMS)], network):
        assert treejury.clusters(graph, ["Coen", "Clooney"], top=6) == printed
    printed = command("associations", "-g", FILMS, *PAIR, "--diameter", 3, "--json").json
    assert treejury.associations(network, PAIR, diameter=3) == printed


def test_analyze_and_ndcg_return_the_commands_json(tmp_path):
    rows = [
        (r, q, c, (r * q + len(c)) % 5) for r in range(4) for q in range(5) for c in ("a", "bb")
    ]
    table = pd.DataFrame(rows, columns=["who", "what", "how", "rating"])
    table.to_csv(tmp_path / "r.csv", index=False)
    columns = {"rater": "who", "query": "what", "condition": "how", "score": "rating"}
    flags = (f"--{flag}={name}" for flag, name in columns.items())
    printed = command("analyze", tmp_path / "r.csv", *flags, "--json").json
    assert treejury.analyze(table, **columns) == printed

    qrels, run = tmp_path / "qrels", tmp_path / "run"
    qrels.write_text("1 0 a 1\n1 0 b 3\n")
    run.write_text("1 Q0 a 1 9 x\n1 Q0 b 2 8 x\n")
    assert treejury.ndcg(qrels, run, at=1) == command("ndcg", qrels, run, "--at=1", "--json").json


def test_a_networkx_graph_builds_the_same_items_as_its_file(db, tmp_path, network):
    (tmp_path / "study.toml").write_text(TOP + EXPERIMENT)
    treejury.build(tmp_path, graphs={"films": network}, db=tmp_path / "n.db")
    assert treejury.items("s", db=tmp_path / "n.db").equals(treejury.items("s", db=db))


def test_a_study_is_built_again_only_if_its_graph_has_changed(tmp_path, network):
    shutil.copy(FILMS, tmp_path)
    (tmp_path / "study.toml").write_text(TOP + DATA + EXPERIMENT)
    db = tmp_path / "s.db"

    def is_kept(**graphs):
        treejury.simulate("s", participants=1, db=db)
        treejury.build(tmp_path, graphs=graphs, db=db)
        return not treejury.participants("s", simulated=True, db=db).empty

    treejury.build(tmp_path, db=db)
    assert not is_kept(films=network)
    assert is_kept(films=network.copy())
    network.add_edge("Rushmore", "Houston", relation="setIn")
    assert not is_kept(films=network)
    assert not is_kept()


def test_bad_input_raises_the_exported_errors(db, tmp_path, network):
    with pytest.raises(treejury.InputError, match='Did you mean "films"'):
        treejury.build(db.parent, graphs={"flims": network}, db=db)
    with pytest.raises(treejury.InputError, match="networkx graph, and got a dict"):
        treejury.clusters({}, ["a"])
    with pytest.raises(treejury.InputError, match="top = 0"):
        treejury.clusters(FILMS, ["Coen"], top=0)
    with pytest.raises(treejury.StorageError, match="no database"):
        treejury.answers("s", db=tmp_path / "none.db")
