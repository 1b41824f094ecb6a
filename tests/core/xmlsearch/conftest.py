from pathlib import Path

import pytest

import treejury
from core.xmlsearch import read_document


@pytest.fixture(scope="session")
def mondial(datasets):
    return read_document(datasets / "mondial" / "mondial.xml")


@pytest.fixture(scope="session")
def courses_file():
    return Path(treejury.__file__).parent / "demo" / "courses.xml"


@pytest.fixture
def read(tmp_path):
    """Saves text or bytes as document.xml and reads it."""

    def save_and_read(content):
        path = tmp_path / "document.xml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_document(path)

    return save_and_read
