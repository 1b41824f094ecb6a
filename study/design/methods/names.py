"""Checks a study file's method names before any work is done."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from pydantic import AfterValidator, GetJsonSchemaHandler

from core.errors import suggest


def is_own(method: str) -> bool:
    return ":" in method


def condition_of(method: str) -> str:
    """A researcher's method goes by its function's name."""
    return method.rpartition(":")[2]


@dataclass(frozen=True)
class _Offering(AfterValidator):
    """Editors and forms offer the built-in names."""

    known: tuple[str, ...]

    def __get_pydantic_json_schema__(self, core: Any, handler: GetJsonSchemaHandler) -> Any:
        return {**handler(core), "examples": list(self.known)}


def one_of(built_in: Iterable[str]) -> AfterValidator:
    known = tuple(built_in)

    def check(method: str) -> str:
        module, _, function = method.rpartition(":")
        if not is_own(method) and method not in known:
            raise ValueError(f'there is no method "{method}". {suggest(method, known)}')
        well_formed = all(map(str.isidentifier, [*module.split("."), function]))
        if is_own(method) and (module.endswith(".py") or not well_formed):
            raise ValueError(f'write "{method}" as "my_module:my_function", without .py')
        return method

    return _Offering(check, known)


def _check_distinct(methods: Sequence[str]) -> Sequence[str]:
    conditions = [condition_of(method) for method in methods]
    for condition in conditions:
        if conditions.count(condition) > 1:
            raise ValueError(f'two methods are called "{condition}". Rename or remove one')
    return methods


DISTINCT = AfterValidator(_check_distinct)
