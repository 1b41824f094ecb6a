"""One of some categories. The value is its name, so a question can gain another."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Any, Literal
from unicodedata import normalize

from pydantic import BeforeValidator, Field, field_validator

from study.model.questions.question import Opinion, Question, QuestionTable
from study.model.section import Section

MAX_LABELS = 500

_CAREFUL = 0.75
"""How often a simulated person gives an item the answer that it calls for."""


@dataclass(frozen=True)
class Label(Question):
    kind: str = field(default="label", init=False)
    keys: tuple[str, ...] = ()
    """The key that chooses each label. It is empty where the researcher names none."""
    descriptions: tuple[str, ...] = ()

    may_gain_labels = True

    @cached_property
    def _indexes(self) -> dict[str, int]:
        return {label: index for index, label in enumerate(self.labels)}

    @property
    def hotkeys(self) -> tuple[str, ...]:
        return self.keys if any(self.keys) else super().hotkeys

    def number(self, value: str) -> float:
        return self._indexes[value]

    @property
    def categories(self) -> tuple[str, ...]:
        return self.labels

    @property
    def in_codebook(self) -> str:
        described = zip(self.labels, self.descriptions, strict=True)
        return "; ".join(f"{label} = {text}" if text else label for label, text in described)

    @property
    def in_methods(self) -> str:
        return f" with one to choose from {self._listed}"

    @property
    def _listed(self) -> str:
        return ", ".join(self.labels) if len(self.labels) <= 12 else f"{len(self.labels)} labels"

    def simulated(self, opinion: Opinion) -> str:
        is_careful = opinion.random.random() < _CAREFUL
        return self.guessed(opinion.shared() if is_careful else opinion.random, opinion.shown)


class Category(Section):
    name: str = Field(min_length=1, max_length=200, title="Label")
    key: str = Field(default="", title="Key that chooses it")
    description: str = Field(default="", max_length=2_000, title="Description")

    @field_validator("name", mode="before")
    @classmethod
    def _as_it_looks(cls, name: Any) -> Any:
        return " ".join(normalize("NFC", name).split()) if isinstance(name, str) else name

    @field_validator("key")
    @classmethod
    def _one_key(cls, key: str) -> str:
        if key and not (len(key.lower()) == 1 and key.isalnum()):
            raise ValueError(f'"{key}" is no key. Give one letter or one digit')
        return key.lower()


Categories = tuple[
    Annotated[
        Category,
        BeforeValidator(
            lambda written: written if isinstance(written, dict) else {"name": written},
            json_schema_input_type=str | int | Category,
        ),
    ],
    ...,
]


class CategoryTable(QuestionTable):
    """Of any question with categories."""

    options: Categories = Field(min_length=2, max_length=MAX_LABELS, title="Labels")

    @field_validator("options")
    @classmethod
    def _all_differ(cls, options: Categories) -> Categories:
        _refuse_repeats("label", (each.name for each in options))
        _refuse_repeats("key", (each.key for each in options if each.key))
        return options

    def fields(self) -> dict[str, Any]:
        return super().fields() | {
            "labels": tuple(each.name for each in self.options),
            "keys": tuple(each.key for each in self.options),
            "descriptions": tuple(each.description for each in self.options),
        }


class LabelTable(CategoryTable):
    """One label for each item."""

    type: Literal["label"]

    def asked(self) -> Question:
        return Label(**self.fields())


def _refuse_repeats(what: str, names: Iterable[str]) -> None:
    seen = set()
    for name in names:
        if name in seen:
            raise ValueError(f'the {what} "{name}" stands twice. Give each its own')
        seen.add(name)
