import pytest

from study.design.sources import DataSettings
from study.workbench.data import Data
from study.workbench.draft import Draft
from study.workbench.folder import Folder


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path / "files")


@pytest.fixture
def draft(folder):
    return Draft(folder)


@pytest.fixture
def data_of(folder):
    return lambda *files: Data.of(folder, DataSettings(files=files))
