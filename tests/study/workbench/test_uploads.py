import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.errors import InputError
from db.database import Database
from study.workbench import uploads
from study.workbench.data import describe
from study.workbench.folder import Folder


def upload(folder, name, text):
    return uploads.store(folder, name, io.BytesIO(text.encode()))


def test_files_lie_beside_the_database_unless_a_folder_is_named(tmp_path, monkeypatch):
    database = Database(tmp_path / "lab.db")
    monkeypatch.delenv("TREEJURY_FILES", raising=False)
    assert Folder.of(database).root == tmp_path / "lab-files"
    monkeypatch.setenv("TREEJURY_FILES", str(tmp_path / "other"))
    assert Folder.of(database).root == tmp_path / "other"


@pytest.mark.parametrize(
    ("given_name", "kept"),
    [
        ("Musik für alle (2).ttl.gz", "Musik für alle (2).ttl.gz"),
        ("../../draft.toml", "draft.toml"),
        ("C:\\data\\films.tsv", "films.tsv"),
        (".hidden", "hidden"),
        ("..", "unnamed"),
        ("nul.csv", "_nul.csv"),
        ("a\0b?.csv", "a_b_.csv"),
    ],
)
def test_an_upload_keeps_as_much_of_its_name_as_is_safe(folder, given_name, kept):
    assert upload(folder, given_name, "x") == kept
    assert uploads.file_names(folder) == [*uploads.SAMPLES, kept]


@given(st.text(max_size=300))
def test_any_name_becomes_one_visible_file_name(name):
    safe = uploads.safe_name(name)
    assert 0 < len(safe.encode()) < 255
    assert not safe.startswith(".")
    assert not {"/", "\\", "\0"} & set(safe)


def test_the_samples_are_always_on_offer(folder, data_of):
    uploads.remove(folder, "demo-films.tsv")
    with pytest.raises(InputError, match="Rename yours"):
        upload(folder, "demo-films.tsv", "x")
    assert describe(data_of("demo-films.tsv")).examples
    assert describe(data_of("demo-courses.xml")).is_document


def test_a_document_among_a_graphs_files_is_named(data_of):
    with pytest.raises(InputError, match=r"demo-courses\.xml is an XML document"):
        describe(data_of("demo-films.tsv", "demo-courses.xml"))


def test_a_new_upload_of_the_same_name_is_read_anew(folder, data_of):
    upload(folder, "g.tsv", "Ann\tknows\tBob\n")
    assert "Entities: 2." in describe(data_of("g.tsv")).summary
    upload(folder, "g.tsv", "Ann\tknows\tBob\nBob\tknows\tCy\n")
    assert "Entities: 3." in describe(data_of("g.tsv")).summary


def test_graphml_is_a_graph_even_when_named_xml(folder, data_of):
    graph = '<graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph>'
    upload(
        folder, "g.xml", f'<graphml xmlns="http://graphml.graphdrawing.org/xmlns">{graph}</graphml>'
    )
    assert "Arcs: 1." in describe(data_of("g.xml")).summary


def test_a_folder_that_cannot_be_written_is_explained(tmp_path):
    (tmp_path / "taken").touch()
    with pytest.raises(InputError, match="Set TREEJURY_FILES"):
        upload(Folder(tmp_path / "taken"), "g.tsv", "x")
