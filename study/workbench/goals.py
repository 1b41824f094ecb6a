"""The kinds of experiment, by what a researcher has and wants to do."""

import inspect
from dataclasses import dataclass

from core.xmlsearch import XmlSettings
from study.design.experiments import KINDS
from study.workbench.uploads import SAMPLE_DOCUMENT, SAMPLE_GRAPH


@dataclass(frozen=True)
class Goal:
    kind: str
    aim: str
    how: str
    sample: str
    """The demo's file that it can be tried on. Empty for own items."""


def goal_of(kind: str) -> Goal:
    """From the two paragraphs of its class's docstring."""
    model = KINDS[kind]
    aim, _, how = inspect.cleandoc(model.__doc__ or kind).partition("\n\n")
    sample = SAMPLE_DOCUMENT if issubclass(model, XmlSettings) else SAMPLE_GRAPH
    return Goal(kind, aim.removesuffix("."), how, sample if "queries" in model.model_fields else "")
