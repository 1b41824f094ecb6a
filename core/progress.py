"""How long work tells a waiting person how far it has come."""

from collections.abc import Callable

Say = Callable[[str], None]


def silent(_: str) -> None:
    """For when nobody is waiting."""
