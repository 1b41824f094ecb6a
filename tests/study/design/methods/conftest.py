from tests.study.design.building.studies import folder  # noqa: F401
