"""The JSON in the database. A field may be added with a default, but never renamed or removed."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Generic, TypeVar

from pydantic import TypeAdapter, ValidationError

from db.errors import StorageError
from study.model.items import Content, Hidden, Query
from study.model.settings import StudySettings
from study.model.tasks.task import Task

T = TypeVar("T")


@dataclass(frozen=True)
class Growth:
    """What was added to an experiment after people had begun."""

    at: float
    items: int
    labels: tuple[tuple[str, str], ...]
    """Each a question's key, and a label that it gained."""


@dataclass(frozen=True)
class StoredExperiment:
    """All that serving and analysis know of an experiment."""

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
    growth: tuple[Growth, ...] = ()
    at: int | None = None
    """The rank at which NDCG stops."""


class _Codec(Generic[T]):
    def __init__(self, kind: type[T], keep_defaults: bool = False) -> None:
        self._adapter = TypeAdapter(kind)
        self._keep_defaults = keep_defaults
        self._load = lru_cache(maxsize=128)(self._adapter.validate_json)

    def dump(self, value: T) -> str:
        return self._adapter.dump_json(value, exclude_defaults=not self._keep_defaults).decode()

    def load(self, text: str) -> T:
        try:
            return self._load(text)
        except ValidationError as error:
            raise StorageError(
                "This study was stored by a newer TreeJury, or the database is damaged. "
                "Upgrade TreeJury, or use a backup."
            ) from error


CONTENT = _Codec(Content)
HIDDEN = _Codec(Hidden)
# With their defaults, so that an upgrade cannot change the words of a running study.
EXPERIMENT = _Codec(StoredExperiment, keep_defaults=True)
SETTINGS = _Codec(StudySettings, keep_defaults=True)
