"""The server's one worker process, and what a screen shows while it waits for it."""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import ParamSpec, TypeVar

import streamlit as st

from core.errors import InputError
from pages.parts.storage import database
from pages.parts.text import literal, note
from study.workbench.folder import Folder
from study.workbench.worker import QUEUED, Worker

P = ParamSpec("P")
T = TypeVar("T")

worker = Worker()
_SECONDS_BEFORE_STOP = 3


def folder() -> Folder:
    return Folder.of(database())


def in_worker(function: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
    """A call that was stopped is not made again until it changes, or they ask for it."""
    call = (function, args, kwargs)
    if st.session_state.get("stopped") == call:
        note("You stopped this. Change something, or try again.")
        st.button("Try again", on_click=st.session_state.pop, args=("stopped", None))
        st.stop()
    start, place = time.monotonic(), st.empty()
    status, latest = None, ""

    def stop() -> None:
        if latest != QUEUED:
            st.session_state["stopped"] = call
        worker.stop()

    def waiting(progress: str) -> None:
        nonlocal status, latest
        latest = progress
        if status is None and time.monotonic() - start > _SECONDS_BEFORE_STOP:
            row = place.container(horizontal=True, vertical_alignment="center")
            row.button("Stop", key=f"stop-{function.__name__}", on_click=stop)
            status = row.empty()
        (place if status is None else status).caption(f"{literal(progress or 'Working')}…")

    try:
        return worker.run(partial(function, *args, **kwargs), waiting)
    finally:
        place.empty()


@contextmanager
def short_file_names() -> Iterator[None]:
    """An error names an upload as the researcher knows it, without the server's folder."""
    try:
        yield
    except InputError as error:
        raise InputError(str(error).replace(f"{folder().uploads}{os.sep}", "")) from None
