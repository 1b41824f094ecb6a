"""What the calls take and return, in the forms that a notebook would use."""

import json
import os
from collections.abc import Iterable
from typing import Any

from core.errors import InputError

File = str | os.PathLike[str]


def checked_network(given: Any) -> Any:
    if not hasattr(given, "is_directed"):
        raise InputError(f"Expected a networkx graph, and got a {type(given).__name__}.")
    return given


def listed(words: str | Iterable[str]) -> list[str]:
    """A lone string is one entry, and not a list of its letters."""
    return [words] if isinstance(words, str) else list(map(str, words))


def as_printed(plain: dict[str, Any]) -> dict[str, Any]:
    """With lists for tuples, so that it equals the command's output."""
    return dict(json.loads(json.dumps(plain)))
