"""The JSON in the database. A field may be added with a default, but never renamed or removed."""

from functools import lru_cache
from typing import Generic, TypeVar

from pydantic import TypeAdapter, ValidationError

from db.errors import StorageError
from study.built import BuiltExperiment
from study.items import Content, Hidden
from study.settings import StudySettings

T = TypeVar("T")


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
EXPERIMENT = _Codec(BuiltExperiment, keep_defaults=True)
SETTINGS = _Codec(StudySettings, keep_defaults=True)
