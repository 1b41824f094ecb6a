"""The study file's JSON Schema, with which an editor completes keys and marks mistakes."""

import json
from functools import reduce
from operator import or_
from typing import Any, Literal

from pydantic import create_model

from study.design.experiments import KINDS
from study.design.sources import DataSettings
from study.model.settings import StudySettings


def json_schema() -> str:
    any_kind = reduce(or_, map(_named, KINDS))
    whole = create_model(
        "A TreeJury study",
        __base__=StudySettings,
        data=(dict[str, DataSettings], {}),
        experiments=(list[any_kind], ...),  # type: ignore[valid-type]
    )
    return json.dumps(whole.model_json_schema(), ensure_ascii=False, indent=1) + "\n"


def _named(kind: str) -> Any:
    only: Any = Literal[kind]
    return create_model(kind, __base__=KINDS[kind], kind=(only, ...))
