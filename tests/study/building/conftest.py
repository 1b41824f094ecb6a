from tests.study.building.studies import folder  # noqa: F401
