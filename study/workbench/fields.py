"""The keys of a study file that a form can edit, read from the models that check them."""

import sys
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, TypeAdapter, ValidationError
from pydantic.fields import FieldInfo

from study.design.experiments import Experiment
from study.model.section import Section

LABELS = {
    "top": "Answers",
    "document_weight": "Smoothing λ",
    "entity_weight": "Entity weight γ",
    "max_clusters": "Most clusters",
    "choose_k": "Number of clusters by",
    "label_by_type": "Baselines see only types",
    "max_pairs_per_query": "Most pairs per method",
    "min_count": "Least count τ",
    "k": "Patterns in a summary",
    "similar_at": "Similar from φ",
    "wpath_base": "Class similarity base",
    "min_patterns": "Fewest patterns",
    "max_patterns": "Most patterns",
    "max_associations": "Most associations",
    "max_keywords": "Most keywords",
    "gain": "Gain for NDCG",
    "diversify": "Put collections that differ first",
    "trials_per_participant": "Most trials per person",
    "cannot_judge": "Offer “I cannot judge this”",
    "entry": "People come by",
}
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
    shared = {*Experiment.model_fields, "data", "items"}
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
    label = LABELS.get(key, key.replace("_", " ").capitalize())
    return Field(key, label, kind, default, choices, limits.get("ge", above), limits.get("le"))


@cache
def _reader(kind: type) -> TypeAdapter[Any]:
    """As lenient as the study file, in which "5" is a number."""
    return TypeAdapter(kind, config=Section.model_config)
