"""Users' text, kept as text."""

import re
from html import escape

import streamlit as st

_MARKUP = re.compile(r"[\\`*_{}\[\]<>#$~|&!:]|^[-+=]|(?<=\d)[.)](?= |$)")
# Streamlit turns these into arrows, dashes, emoji and links even when they are escaped.
_REWRITTEN = re.compile(r"(?<=[-<>~])(?=[-=>])|(?<=:)(?=\S)|(?<=www)(?=\.)|(?<=@)")
_WORD_JOINER = "\u2060"


def literal(text: str) -> str:
    """For a widget's label or a message, which Streamlit reads as Markdown."""
    unbroken = _REWRITTEN.sub(_WORD_JOINER, " ".join(text.split()))
    return _MARKUP.sub(r"\\\g<0>", unbroken)


def paragraphs(text: str) -> str:
    """HTML in which an empty line starts a paragraph, and other line breaks are kept."""
    parts = (escape(part).replace("\n", "&#10;") for part in re.split(r"\n\s*\n", text.strip()))
    return "".join(f'<p class="tj-text" dir="auto">{part}</p>' for part in parts if part)


def prose(text: str, heading: str = "", level: int = 1) -> None:
    title = f'<h{level} class="tj-heading" dir="auto">{escape(heading)}</h{level}>'
    if text or heading:
        st.html(f'<section class="tj-prose">{title if heading else ""}{paragraphs(text)}</section>')


def note(text: str, tone: str = "plain") -> None:
    """A tone is "plain", "good" or "problem"."""
    role = "alert" if tone == "problem" else "status"
    st.html(f'<section class="tj-note tj-{tone}" role="{role}">{paragraphs(text)}</section>')
