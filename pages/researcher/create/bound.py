"""Widgets that show a part of the draft, and write each change back to it."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from pages.researcher.bench.inputs import show_input
from pages.researcher.bench.messages import keeping_errors
from study.workbench.draft import Draft, KeyPath, Table
from study.workbench.fields import Field


def bound(key: str, value: Any, write: Callable[[Any], None]) -> dict[str, Any]:
    """The arguments that tie a widget to `value`."""

    def on_change() -> None:
        with keeping_errors():
            write(st.session_state[key])

    # Setting it on every run would overwrite what is being typed.
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value
    return {"key": key, "on_change": on_change}


def edit_field(draft: Draft, path: KeyPath, table: Table, field: Field) -> None:
    """`table` is what the draft has at `path`."""
    show_input(field, **_bound_key(draft, path, field.key, field.shown(table.get(field.key))))


def edit_text(
    draft: Draft, path: KeyPath, table: Table, key: str, label: str, standard: str, long: bool
) -> None:
    """Emptying the box brings the standard words back."""
    written = table.get(key)
    tie = _bound_key(draft, path, key, written if isinstance(written, str) else standard)
    if long:
        st.text_area(label, height="content", **tie)
    else:
        st.text_input(label, **tie)


def click(action: Callable[..., None], *arguments: Any) -> Callable[[], None]:
    def on_click() -> None:
        with keeping_errors():
            action(*arguments)

    return on_click


def _bound_key(draft: Draft, path: KeyPath, key: str, value: Any) -> dict[str, Any]:
    def write(new: Any) -> None:
        new = round(new, 10) if isinstance(new, float) else new
        draft.set([*path, key], None if new == "" else new)

    return bound("-".join(map(str, ["draft", *path, key])), value, write)
