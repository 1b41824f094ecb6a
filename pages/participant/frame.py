"""What surrounds every task: the progress bar, the instructions again, and the way out."""

from functools import partial
from html import escape

import streamlit as st

from pages.participant.actions import Visit
from pages.parts.text import literal, note, prose
from study.participation import Instructions, Trial
from study.wording import Wording, fill


def show_top(visit: Visit, screen: Instructions | Trial) -> None:
    wording = screen.settings.wording
    with st.container(key="top", horizontal=True, vertical_alignment="center"):
        where = fill(wording.progress, position=screen.position, count=screen.count)
        st.progress((screen.position - 1) / screen.count, literal(where))
        if isinstance(screen, Trial) and screen.task:
            with st.popover(literal(wording.instructions), type="tertiary"):
                prose(screen.task.instructions, screen.task.title, level=2)
        show_way_out(visit, screen.token, wording)
    note(wording.unavailable, "offline")


def show_way_out(visit: Visit, token: str, wording: Wording) -> None:
    with st.popover(literal(wording.withdraw), type="tertiary"):
        prose(wording.withdraw_warning)
        visit.button(wording.withdraw_confirm, partial(visit.withdraw, token, wording))


def start_of(screen_id: str, html: str) -> None:
    """keys.js scrolls here, and moves the focus here, whenever the id changes."""
    st.html(f'<section data-screen="{screen_id}" tabindex="-1">{html}</section>')


def query_line(heading: str, label: str) -> str:
    if not heading:
        return ""
    lead = f"{escape(label)}: " if label else ""
    return f'<p class="tj-query" dir="auto">{lead}<strong>{escape(heading)}</strong></p>'


def hint(text: str, kind: str = "") -> None:
    st.html(f'<p class="tj-hint {kind}" dir="auto">{escape(text)}</p>', width="content")
