"""Widgets that show a part of the draft, and write each change back to it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from pages.researcher.bench.drafts import change
from study.workbench.draft import Draft, KeyPath


@dataclass(frozen=True)
class Place:
    """A part of the draft, with what is written there."""

    written: Any
    path: KeyPath = ()
    default: tuple[KeyPath, Any] | None = None
    """One that is shown at or above this place, and must be written before a part of it changes."""

    def __getitem__(self, key: str | int) -> "Place":
        try:
            written = self.written[key]
        except (LookupError, TypeError):
            written = None
        return Place(written, (*self.path, key), self.default)

    @property
    def key(self) -> str:
        """For its widget."""
        return "/".join(map(str, ["draft", *self.path]))

    def showing(self, default: Any) -> "Place":
        if self.written is None and default:
            return replace(self, written=default, default=(self.path, default))
        return self

    def write(self, value: Any) -> None:
        if self.path == ("name",) and value:
            value = "-".join(value.split())  # It goes into links and commands.

        def action(draft: Draft) -> None:
            if self.default:
                draft.set(*self.default)
            draft.set(self.path, value)

        change(self.default[0] if self.default else self.path, action)

    def bound(self, shown: Any, to_draft: Callable[[Any], Any]) -> dict[str, Any]:
        return bound(self.key, shown, lambda new: self.write(to_draft(new)))


def bound(key: str, value: Any, write: Callable[[Any], None]) -> dict[str, Any]:
    """The arguments that tie a widget to `value`."""
    # Setting it on every run would overwrite what is being typed.
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value
    return {"key": key, "on_change": lambda: write(st.session_state[key])}
