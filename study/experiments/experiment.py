"""What every kind of experiment provides. Its fields are its keys in the study file."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from random import Random
from typing import NamedTuple

from study.experiments.task_words import TaskWords
from study.items import Material
from study.section import Name
from study.sources import Sources
from study.tasks.task import Task


class Job(NamedTuple):
    """One query's work. It may be sent to another process."""

    query: str
    run: Callable[[Sources, Random], Material]


class Experiment(TaskWords, ABC):
    """It makes items. Their task and their tags then say how the answers are analysed."""

    kind: str
    name: Name | None = None

    @property
    def label(self) -> str:
        return self.name or self.kind

    @abstractmethod
    def standard_task(self) -> Task: ...

    @abstractmethod
    def jobs(self, sources: Sources) -> Sequence[Job]: ...

    @abstractmethod
    def conditions(self, materials: Sequence[Material]) -> tuple[str, ...]:
        """The method under test first, then its rivals."""

    @abstractmethod
    def describe(self) -> str:
        """A sentence or two for the report's methods paragraph, with the parameters used."""

    def ndcg_gain(self) -> str:
        return "linear"
