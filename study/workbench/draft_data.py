"""The draft's [data.NAME] tables, which the screens know by their files."""

from collections.abc import Sequence
from typing import Any

import tomlkit
from pydantic import ValidationError

from core.errors import InputError
from study.design.experiments import KINDS
from study.design.sources import DataSettings
from study.reporting.export.file_names import file_stem
from study.workbench.draft import Draft, Table


def data_settings(draft: Draft, files: Sequence[str]) -> DataSettings:
    """The draft's own way of reading these files, if it has one."""
    try:
        tables = draft.values()["data"]
        return DataSettings(**tables[_name_for(tables, files)])
    except (InputError, ValidationError, KeyError):
        return DataSettings(files=tuple(files))


def table_name_of(values: Table, experiment: Table) -> str:
    tables = values["data"]
    return str(experiment.get("data", next(iter(tables)) if len(tables) == 1 else ""))


def files_of(values: Table, experiment: Table) -> list[str]:
    files = values["data"].get(table_name_of(values, experiment), {}).get("files")
    return list(map(str, files)) if isinstance(files, list) else []


def choose_files(draft: Draft, experiment: int, files: Sequence[str]) -> None:
    """The table that it used before goes, unless it is still used or has settings to lose."""
    with draft.editing() as document:
        own = document["experiments"][experiment]
        before = own.get("data")
        if files:
            own["data"] = data_name(document, files)
        else:
            own.pop("data", None)
        used = [each.get("data") for each in document["experiments"]]
        if before not in used and list(document.get("data", {}).get(before, ())) == ["files"]:
            del document["data"][before]


def data_name(document: Any, files: Sequence[str]) -> str:
    """Of the table with these files, which is added if there is none."""
    tables = document.setdefault("data", tomlkit.table(is_super_table=True))
    name = _name_for(tables, files)
    if len(tables) == 1:
        # Experiments need not name the only table, but must once there is another.
        for experiment in document.get("experiments", ()):
            if _reads_data(experiment):
                experiment.setdefault("data", next(iter(tables)))
    if name not in tables:
        tables[name] = {"files": list(files)}
    return name


def _reads_data(experiment: Table) -> bool:
    """One that clusters another engine's answers may do so without a graph."""
    kind, queries = KINDS.get(str(experiment.get("kind"))), experiment.get("queries")
    given = isinstance(queries, list) and any(
        isinstance(query, dict) and "answers" in query for query in queries
    )
    return kind is not None and "data" in kind.model_fields and not given


def _name_for(tables: Table, files: Sequence[str]) -> str:
    for name, table in tables.items():
        if isinstance(named := table.get("files"), list) and {*map(str, named)} == {*files}:
            return name
    return file_stem(files[0].partition(".")[0], tables)
