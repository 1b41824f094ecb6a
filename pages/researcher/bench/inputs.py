"""The right widget for a key of the study file."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from pages.parts.text import literal
from study.workbench.fields import STEP, Field

WIDTH = 190
_SHORT_TEXT, _ONE_LINE = 24, 90
_WORDY = ("question", "instructions", "feedback", "description", "url", "title", "reason")


def show_input(
    field: Field, key: str, on_change: Callable[[], None] | None = None, labelled: bool = True
) -> Any:
    """Its value is in the session state under `key` already."""
    common: dict[str, Any] = described(field, labelled) | {"key": key, "on_change": on_change}
    value = st.session_state.get(key)
    if field.choices:
        options = [*dict.fromkeys([*field.choices, *filter(None, [value])])]
        return st.selectbox(
            options=options, index=0 if field.default else None, width=WIDTH, **common
        )
    if field.type is bool:
        return st.checkbox(**common)
    if field.type is str:
        return _text_box(field, value or "", common, labelled)
    numbers = {"min_value": field.least, "max_value": field.most}
    common |= {name: field.type(number) for name, number in numbers.items() if number is not None}
    common["step"] = 1 if field.type is int else STEP
    if field.default is None:
        common["value"] = None  # so that it can be emptied again
    return st.number_input(width=WIDTH, **common)


def described(field: Field, labelled: bool = True) -> dict[str, Any]:
    """A widget's label, and a help text that gives its key in the study file."""
    return {
        "label": literal(field.label),
        "help": f"{field.help}\n\n`{field.key}`".strip(),
        "label_visibility": "visible" if labelled else "collapsed",
    }


def _text_box(field: Field, value: str, common: dict[str, Any], labelled: bool) -> Any:
    usual = len(field.default or "")
    if usual > _ONE_LINE or "\n" in value or field.key == "instructions":
        return st.text_area(height="content", **common)
    is_wide = usual > _SHORT_TEXT or field.key in _WORDY or not labelled
    return st.text_input(width="stretch" if is_wide else WIDTH, autocomplete="off", **common)
