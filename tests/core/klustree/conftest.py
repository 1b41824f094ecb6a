import pytest

from core.graph import read_graph


@pytest.fixture(scope="session")
def burton(datasets):
    return read_graph([datasets / "tiny/burton.tsv"])


@pytest.fixture(scope="session")
def films(datasets):
    return read_graph([datasets / "films/films.tsv"])


@pytest.fixture(scope="session")
def music(datasets):
    return read_graph([datasets / "music/music.ttl.gz", datasets / "music/music_schema.ttl"])
