"""Parses a study file, and checks all that can be checked without its data."""

import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import BaseModel, Field

from core.errors import InputError, suggest
from core.files import read_text
from study.design.experiments import KINDS, Experiment
from study.design.sources import DataSettings
from study.design.study_file.faults import Text, validated
from study.model.settings import StudySettings


class _DataOnly(BaseModel):
    data: dict[str, DataSettings]


class _TopLevel(StudySettings):
    data: dict[str, DataSettings] = {}
    experiments: tuple[dict[str, Any], ...] = Field(min_length=1)


@dataclass(frozen=True)
class StudyFile:
    path: Path
    source: str
    settings: StudySettings
    data: dict[str, DataSettings]
    experiments: tuple[Experiment, ...]


def read_study_file(path: Path) -> StudyFile:
    path = path / "study.toml" if path.is_dir() else path
    return parse_study_file(read_text(path), path)


def read_data_tables(path: Path) -> dict[str, DataSettings]:
    """The rest may be unfinished: queries are found by exploring the data."""
    text = Text(path, read_text(path), ())
    return validated(_DataOnly, {"data": _toml(text.source, path).get("data", {})}, text).data


def parse_study_file(source: str, path: Path) -> StudyFile:
    written = _toml(source, path)
    text = Text(path, source, tuple(_TopLevel.model_fields))
    top = validated(_TopLevel, written, text)
    experiments = tuple(
        _experiment(table, text.from_experiment(number))
        for number, table in enumerate(top.experiments, 1)
    )
    labels = [experiment.label for experiment in experiments]
    for label in labels:
        if labels.count(label) > 1:
            raise InputError(
                f'{path}: two experiments are called "{label}". Give each its own name = "…".'
            )
    named = top.model_fields_set & StudySettings.model_fields.keys()
    settings = StudySettings(**{key: getattr(top, key) for key in named})
    return StudyFile(path, source, settings, top.data, experiments)


def _experiment(table: dict[str, Any], text: Text) -> Experiment:
    kind = str(table.get("kind", ""))
    if kind not in KINDS:
        fault = f'there is no kind "{kind}"' if kind else "`kind` is missing"
        raise InputError(f"{text.place('kind')}: {fault}. {suggest(kind, KINDS)}")
    return validated(KINDS[kind], table, text)


def _toml(source: str, path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(source)
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: not valid TOML. {error}.{_toml_advice(source)}") from None
    except (RecursionError, ValueError):
        raise InputError(f"{path}: the TOML is nested too deeply, or a number is vast.") from None


def _toml_advice(source: str) -> str:
    if "“" in source or "”" in source:
        return ' Use straight quotes (") around values.'
    return " Write paths with /, not with a backslash." if "\\" in source else ""
