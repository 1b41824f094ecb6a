"""What every kind of experiment provides. Its fields are its keys in the study file."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from random import Random
from typing import NamedTuple

from pydantic import Field

from study.design.experiments.task_words import TaskWords
from study.design.sources import Sources
from study.model.items import Material
from study.model.section import Name
from study.model.tasks.task import Task


class Job(NamedTuple):
    """One query's work. It may be sent to another process."""

    query: str
    run: Callable[[Sources, Random], Material]


Run = Callable[[Sequence[Job]], Iterable[Material]]


class Experiment(TaskWords, ABC):
    """It makes items. Their task and their tags then say how the answers are analysed."""

    kind: str
    name: Name | None = Field(default=None, title="The experiment's name")

    @property
    def label(self) -> str:
        return self.name or self.kind

    @abstractmethod
    def standard_task(self, sources: Sources) -> Task: ...

    @abstractmethod
    def materials(self, sources: Sources, run: Run) -> Iterable[Material]:
        """What each query yields. Slow work goes through `run`, which may use several cores."""

    @abstractmethod
    def condition_names(self, sources: Sources) -> tuple[str, ...]:
        """The method under test first, then its rivals."""

    @abstractmethod
    def describe(self, sources: Sources) -> str:
        """A sentence or two for the report's methods paragraph, with the parameters used."""

    def ndcg_gain(self) -> str:
        return "linear"

    def ndcg_cutoff(self) -> int | None:
        return None
