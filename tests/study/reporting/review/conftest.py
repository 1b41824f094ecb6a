import pytest

from tests.study.reporting.review.studies import built


@pytest.fixture
def database(tmp_path):
    return built(tmp_path)
