"""A widget for each question. Nothing is preselected, and nothing is sent before confirming."""

from collections.abc import Sequence
from html import escape

import streamlit as st

from pages.parts.text import literal
from study.model.questions import Question
from study.model.wording import Wording


def ask(questions: Sequence[Question], step: str, wording: Wording) -> dict[str, str]:
    """Returns each question's widget key. keys.js tells the kinds apart by how a key starts."""
    keys = {}
    hints = {"scale": wording.keys, "side": wording.side_keys}
    for index, question in enumerate(questions):
        kind = "required" if question.is_written and question.required else question.kind
        key = keys[question.key] = f"{kind}-{step}-{index}"
        text = question.text if question.required else f"{question.text} ({wording.optional})"
        hint = f'<span class="tj-hint">{escape(hints.get(kind, ""))}</span>' if index == 0 else ""
        # A widget's own label is Markdown, so it is kept for screen readers only.
        asked = f'<b class="tj-question" dir="auto">{escape(text)}</b>'
        st.html(f'<p class="tj-asked">{asked}{hint}</p>')
        _widget(question, text, key)
    return keys


def height_of(questions: Sequence[Question]) -> int:
    """In pixels on a laptop, roughly. There, each of several scales stands beside its statement."""
    scale = 50 if sum(bool(question.points) for question in questions) > 1 else 85
    return sum(115 if question.is_written else scale for question in questions)


def _widget(question: Question, text: str, key: str) -> None:
    if question.is_written:
        st.text_area(text, key=key, height=68, label_visibility="collapsed")
        return
    labels = dict(zip(question.values, map(literal, question.labels), strict=True))
    if question.points:
        labels = {point: f"{point} {label}".strip() for point, label in labels.items()}
    st.radio(
        text,
        list(labels),
        index=None,
        format_func=labels.__getitem__,
        key=key,
        horizontal=bool(question.points) or question.picks_side,
        label_visibility="collapsed",
        width="stretch",
    )
