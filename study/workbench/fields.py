"""What a form can edit: the keys of the study file's models, and each task's standard words."""

import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, TypeAdapter, ValidationError
from pydantic.fields import FieldInfo

from core.errors import InputError
from study.design.experiments import KINDS, Experiment
from study.design.sources import Sources
from study.model.section import Section
from study.workbench.draft import Table
from study.workbench.folder import Folder

POOL_KEYS = ("topics", "depth")
"""They stand with the TREC runs that they go with."""

STEP = 0.05
"""Between the values offered for a fraction."""


@dataclass(frozen=True)
class Field:
    key: str
    label: str
    type: type
    default: Any
    """None if it has none."""
    choices: tuple[str, ...] = ()
    least: float | None = None
    most: float | None = None

    def shown(self, written: Any) -> Any:
        """The default stands in for what a form cannot hold. Checking the draft reports that."""
        try:
            value = _reader(self.type).validate_python(written)
        except ValidationError:
            return self.default
        fits = not self.choices or value in self.choices
        if fits and self.type in (int, float):
            fits = (self.least or 0) <= value <= (self.most or 2**52)
        return value if fits else self.default


def fields_of(model: type[BaseModel], keys: Iterable[str] | None = None) -> list[Field]:
    """Those that hold one number, word or truth value."""
    found = (_field(key, model.model_fields[key]) for key in keys or model.model_fields)
    return [field for field in found if field]


def parameters_of(kind: type[Experiment]) -> list[Field]:
    """Its own keys, beyond those that every experiment has and its files."""
    shared = {*Experiment.model_fields, "data", "items", *POOL_KEYS}
    return [field for field in fields_of(kind) if field.key not in shared]


def purpose_of(kind: type[Experiment]) -> str:
    """The question with which its module opens."""
    if "items" in kind.model_fields:
        return "On your own items, from a table."
    return (sys.modules[kind.__module__].__doc__ or "").partition("\n")[0]


def _field(key: str, info: FieldInfo) -> Field | None:
    is_union = get_origin(info.annotation) in (Union, UnionType)
    types = [*get_args(info.annotation)] if is_union else [info.annotation]
    only, *others = (each for each in types if each is not NoneType)
    choices = get_args(only) if get_origin(only) is Literal else ()
    kind = str if choices else only
    if others or kind not in (int, float, bool, str):
        return None
    assert isinstance(kind, type)
    limits = {n: getattr(m, n) for m in info.metadata for n in ("ge", "gt", "le") if hasattr(m, n)}
    above = limits["gt"] + (1 if kind is int else STEP) if "gt" in limits else None
    default = None if info.is_required() or info.default is None else kind(info.default)
    label = info.title or key.replace("_", " ").capitalize()
    return Field(key, label, kind, default, choices, limits.get("ge", above), limits.get("le"))


@cache
def _reader(kind: type) -> TypeAdapter[Any]:
    """As lenient as the study file, in which "5" is a number."""
    return TypeAdapter(kind, config=Section.model_config)


Words = dict[str, str]
"""By the key that replaces them."""


def standard_words(folder: Folder, experiments: Sequence[Table]) -> list[Words]:
    """There are none for an experiment whose words depend on items that cannot be read yet."""
    return [_words(folder, experiment) for experiment in experiments]


def _words(folder: Folder, experiment: Table) -> Words:
    try:
        kind = KINDS[str(experiment.get("kind"))]
        # Words do not depend on queries, of which there may be none yet.
        is_own = "queries" not in kind.model_fields
        made = kind(**experiment) if is_own else kind.model_construct(kind=experiment["kind"])
        task = made.standard_task(Sources(folder.uploads, {}, trusted=False))
    except (KeyError, InputError, ValidationError):
        return {}
    words = {"title": task.title, "instructions": task.instructions}
    if task.questions and not task.layout.has_statements:
        words["question"] = task.questions[0].text
    if task.questions:
        words["reason"] = next((each.text for each in task.questions if each.is_written), "")
    return words
