"""Users' text, kept as text."""

import re
from html import escape

import streamlit as st

from pages.parts.markup import paragraphs

_MARKUP = re.compile(r"[\\`*_{}\[\]<>#$~|&!:]|^[-+=]|(?<=\d)[.)](?= |$)")
# Streamlit turns these into arrows, dashes, emoji and links even when they are escaped.
_REWRITTEN = re.compile(r"(?<=[-<>~])(?=[-=>])|(?<=:)(?=\S)|(?<=www)(?=\.)|(?<=@)")
_WORD_JOINER = "\u2060"


def literal(text: str) -> str:
    """For a widget's label or a message, which Streamlit reads as Markdown."""
    unbroken = _REWRITTEN.sub(_WORD_JOINER, " ".join(text.split()))
    return _MARKUP.sub(r"\\\g<0>", unbroken)


def prose(text: str, heading: str = "", level: int = 1) -> None:
    title = f'<h{level} class="tj-heading" dir="auto">{escape(heading)}</h{level}>'
    if text or heading:
        st.html(f'<section class="tj-prose">{title if heading else ""}{paragraphs(text)}</section>')


def note(text: str, tone: str = "plain") -> None:
    """A tone is "plain", "good" or "problem"."""
    role = "alert" if tone == "problem" else "status"
    st.html(f'<section class="tj-note tj-{tone}" role="{role}">{paragraphs(text)}</section>')
