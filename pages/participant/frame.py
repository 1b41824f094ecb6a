"""What surrounds every task: the progress bar, the instructions again, and the way out."""

from functools import partial
from html import escape

import streamlit as st

from pages.participant.actions import Visit
from pages.parts.text import literal, paragraphs, prose
from study.fieldwork.participation import Instructions, Trial
from study.model.wording import Wording, fill


def show_top(screen: Instructions | Trial, screen_id: str, below: str) -> None:
    """One element, for speed. keys.js moves the focus here whenever the id changes."""
    wording = screen.settings.wording
    where = escape(fill(wording.progress, position=screen.position, count=screen.count))
    reminder = ""
    if isinstance(screen, Trial) and screen.task:
        reminder = (
            f"<details><summary>{escape(wording.instructions)}</summary>"
            f"<section>{paragraphs(screen.task.instructions)}</section></details>"
        )
    st.html(
        f'<section class="tj-top"><span>{where}</span><progress aria-label="{where}" '
        f'value="{screen.position - 1}" max="{screen.count}"></progress>{reminder}</section>'
        f'<p class="tj-note tj-problem tj-offline" role="alert">{escape(wording.unavailable)}</p>'
        f'<section data-screen="{screen_id}" tabindex="-1">{below}</section>'
    )


def show_way_out(visit: Visit, token: str, wording: Wording) -> None:
    way_out = st.popover(literal(wording.withdraw), type="tertiary", key="leave", on_change="rerun")
    if way_out.open:
        with way_out:
            prose(wording.withdraw_warning)
            visit.button(wording.withdraw_confirm, partial(visit.withdraw, token, wording))


def query_line(heading: str, label: str) -> str:
    if not heading:
        return ""
    lead = f"{escape(label)}: " if label else ""
    return f'<p class="tj-query" dir="auto">{lead}<strong>{escape(heading)}</strong></p>'
