import pytest

from core.graph import read_graph


@pytest.fixture(scope="session")
def tiny(datasets):
    return read_graph([datasets / "tiny" / "burton.tsv"])


@pytest.fixture(scope="session")
def films(datasets):
    return read_graph([datasets / "films" / "films.tsv"])


@pytest.fixture(scope="session")
def music(datasets):
    folder = datasets / "music"
    return read_graph([folder / "music.ttl.gz", folder / "music_schema.ttl"])
