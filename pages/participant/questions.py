"""A widget for each question. Nothing is preselected, and nothing is sent before confirming."""

from collections.abc import Sequence
from html import escape

import streamlit as st

from pages.parts.text import literal
from study.items import Question
from study.tasks.answers import choices
from study.wording import Wording


def ask(questions: Sequence[Question], step: str, wording: Wording) -> dict[str, str]:
    """Returns each question's widget key. keys.js tells the kinds apart by how a key starts."""
    keys = {}
    in_rows = _in_rows(questions)
    for index, question in enumerate(questions):
        kind = "required" if question.kind == "text" and question.required else question.kind
        key = keys[question.key] = f"{kind}-{step}-{index}"
        text = question.text if question.required else f"{question.text} ({wording.optional})"
        if in_rows and question.kind == "scale":
            with st.container(key=f"row-{index}", horizontal=True, vertical_alignment="center"):
                _ask(question, text, key)
        else:
            _ask(question, text, key)
    return keys


def height_of(questions: Sequence[Question]) -> int:
    """In pixels on a laptop, roughly."""
    scale = 50 if _in_rows(questions) else 85
    return sum(scale if question.kind != "text" else 115 for question in questions)


def _in_rows(questions: Sequence[Question]) -> bool:
    return sum(question.kind == "scale" for question in questions) > 1


def _ask(question: Question, text: str, key: str) -> None:
    # A widget's own label is Markdown, so it is kept for screen readers only.
    st.html(f'<p class="tj-question" dir="auto">{escape(text)}</p>')
    if question.kind == "text":
        st.text_area(text, key=key, height=68, label_visibility="collapsed")
        return
    labels = dict(zip(choices(question), map(literal, question.labels), strict=True))
    if question.kind == "scale":
        labels = {point: f"{point} {label}".strip() for point, label in labels.items()}
    st.radio(
        text,
        list(labels),
        index=None,
        format_func=labels.__getitem__,
        key=key,
        horizontal=question.kind != "option",
        label_visibility="collapsed",
        width="stretch",
    )
