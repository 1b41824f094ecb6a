import os
from dataclasses import asdict
from unittest import mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.errors import InputError
from core.graph import cache, graph_from_triples, read_graph, reading
from core.graph.snapshot import map_snapshot, write_snapshot
from tests.core.graph.plain import arcs, read

TABLE = "s,p,o\nAmélie,in,Paris\nAmélie,by,Jeunet\nAmélie,type,Film\n"
ARCS = {("Amélie", "in", "Paris"), ("Amélie", "by", "Jeunet")}
NAME = st.sampled_from(["a", "b c", "é", "_:x", "D"])
RELATION = st.sampled_from(["p", "q", "type", "subClassOf", "label"])


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("TREEJURY_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache/graphs"


@pytest.fixture
def builds(folder):
    with mock.patch.object(reading, "build_graph", wraps=reading.build_graph) as spy:
        yield spy


@given(st.lists(st.tuples(NAME, RELATION, NAME)))
def test_a_mapped_graph_equals_the_built_one(tmp_path_factory, triples):
    graph, path = graph_from_triples(triples), tmp_path_factory.mktemp("snapshot") / "g"
    with path.open("wb") as file:
        write_snapshot(graph, "key", file)
    mapped = map_snapshot(path, "key")
    np.testing.assert_equal(asdict(mapped), asdict(graph))
    assert (mapped.class_sets, mapped.classes) == (graph.class_sets, graph.classes)
    assert map_snapshot(path, "another key") is None


def test_the_same_content_is_built_once_wherever_it_lies(tmp_path, builds):
    (tmp_path / "copy").mkdir()
    read(tmp_path / "g.csv", TABLE)
    assert arcs(read(tmp_path / "copy/g.csv", TABLE)) == ARCS
    assert builds.call_count == 1


def test_a_change_is_seen_even_at_the_same_size_and_time(tmp_path, folder):
    path = tmp_path / "g.csv"
    read(path, TABLE)
    before = path.stat()
    path.write_bytes(TABLE.replace("Paris", "Lille").encode())
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "Lille" in list(read_graph([path]).labels)


def test_other_options_or_newer_code_build_anew(tmp_path, builds, monkeypatch):
    read(tmp_path / "g.csv", TABLE)
    assert read(tmp_path / "g.csv", TABLE, leave_out_relations=["by"]).relations == ("in",)
    monkeypatch.setattr(cache, "_code_version", lambda: "next")
    read(tmp_path / "g.csv", TABLE)
    assert builds.call_count == 3


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[:-70], lambda data: data.replace(b"Paris", b"Parix")],
)
def test_a_damaged_entry_is_replaced(tmp_path, folder, builds, damage):
    read(tmp_path / "g.csv", TABLE)
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert arcs(read(tmp_path / "g.csv", TABLE)) == arcs(read(tmp_path / "g.csv", TABLE)) == ARCS
    assert builds.call_count == 2


def test_ctrl_c_while_writing_leaves_nothing(tmp_path, folder, monkeypatch):
    def interrupted(graph, key, file):
        file.write(b"half")
        raise KeyboardInterrupt

    monkeypatch.setattr(cache, "write_snapshot", interrupted)
    with pytest.raises(KeyboardInterrupt):
        read(tmp_path / "g.csv", TABLE)
    assert not list(folder.iterdir())


def test_a_file_that_changes_while_it_is_read_is_not_kept(tmp_path, folder, monkeypatch):
    def touching(path, *rest, read_parts=reading.read_parts):
        os.utime(path, (1, 1))
        return read_parts(path, *rest)

    monkeypatch.setattr(reading, "read_parts", touching)
    with pytest.raises(InputError, match="changed while"):
        read(tmp_path / "g.csv", TABLE)
    assert not folder.exists()


def test_without_a_usable_cache_the_graph_is_still_read(tmp_path, folder):
    folder.parent.write_text("a file where the folder should be")
    graph = read(tmp_path / "g.csv", TABLE)
    assert arcs(graph) == ARCS
    assert "Set TREEJURY_CACHE" in graph.notices[-1]


def test_the_graph_used_longest_ago_makes_room(tmp_path, folder, builds, monkeypatch):
    monkeypatch.setattr(cache, "MAX_GRAPHS", 2)
    for name in "abacab":
        read(tmp_path / f"{name}.csv", TABLE)
        for entry in folder.iterdir():  # A second passes.
            os.utime(entry, (0, entry.stat().st_mtime - 1))
    assert (builds.call_count, len(list(folder.iterdir()))) == (4, 2)
