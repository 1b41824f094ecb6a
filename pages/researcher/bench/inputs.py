"""The right widget for a key of the study file."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from study.workbench.fields import STEP, Field

_WIDTH = 190


def show_input(field: Field, key: str, on_change: Callable[[], None] | None = None) -> Any:
    """Its value is in the session state under `key` already."""
    common: dict[str, Any] = {"key": key, "on_change": on_change, "help": f"`{field.key}`"}
    if field.choices:
        return st.selectbox(field.label, field.choices, width=_WIDTH, **common)
    if field.type is bool:
        return st.checkbox(field.label, **common)
    if field.type is str:
        return st.text_input(field.label, width=_WIDTH, **common)
    numbers = {"min_value": field.least, "max_value": field.most}
    common |= {name: field.type(number) for name, number in numbers.items() if number is not None}
    common["step"] = 1 if field.type is int else STEP
    if field.default is None:
        common["value"] = None  # so that it can be emptied again
    return st.number_input(field.label, width=_WIDTH, **common)
