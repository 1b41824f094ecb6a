"""An experiment as it was built: all that serving and analysis know of it."""

from dataclasses import dataclass

from study.items import Query
from study.tasks.task import Task


@dataclass(frozen=True)
class BuiltExperiment:
    name: str
    kind: str
    task: Task
    conditions: tuple[str, ...]
    """The method under test first, then its rivals. Empty for plain annotation."""
    queries: tuple[Query, ...]
    method: str
    """A sentence or two for the report's methods paragraph, with the parameters used."""
    notices: tuple[str, ...] = ()
    """Queries left out, samples drawn and the like, for the report to repeat."""
    gain: str = "linear"
    """For NDCG: "linear" or "exponential"."""
    warm_up: int = 0
    """How many practice trials and comprehension questions come before its first item."""
