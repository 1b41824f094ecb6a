"""What a click has led to. A callback cannot draw, so its message waits for the screen."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import streamlit as st

from core.errors import InputError
from pages.parts.text import note, prose
from pages.researcher.bench.work import short_file_names


@contextmanager
def keeping_errors() -> Iterator[None]:
    try:
        with short_file_names():
            yield
    except InputError as error:
        st.session_state["problem"] = str(error)


def show_problem() -> None:
    # The container is always there, so that what follows keeps its place and its focus.
    with st.container(key="problem-of-click"):
        if problem := st.session_state.pop("problem", ""):
            note(problem, "problem")


def show_notices(title: str, notices: Sequence[str]) -> None:
    if notices:
        with st.popover(f"{title} ({len(notices):,})", type="tertiary"):
            prose("\n\n".join(notices))
