"""The error for input that a user can correct."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Bad input. The message names the file, the place, the cause and the remedy."""


class TooLargeError(InputError):
    """A query ran into a stated limit, and a narrower one may not."""


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name or, failing that, lists them all."""
    names = list(known)
    nearest = get_close_matches(name, names, n=1)
    return f'Did you mean "{nearest[0]}"?' if nearest else f"Choose from: {', '.join(names)}."
