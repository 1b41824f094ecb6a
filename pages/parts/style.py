"""The style sheets and the one script, sent with the page so that nothing is fetched."""

import re
from functools import cache
from pathlib import Path

import streamlit as st


def add_style(*names: str) -> None:
    st.html(_sheets(names))


def add_keys(*styles: str) -> None:
    """With any style sheets in the same element, since each element adds to a reply's time."""
    st.html(f"{_sheets(styles)}<script>{_read('keys.js')}</script>", unsafe_allow_javascript=True)


def _sheets(names: tuple[str, ...]) -> str:
    return f"<style>{''.join(_read(f'{name}.css') for name in names)}</style>"


@cache
def _read(name: str) -> str:
    """On one line, without the comments that have a line to themselves."""
    text = (Path(__file__).with_name("static") / name).read_text("utf-8")
    return " ".join(re.sub(r"(?m)^\s*(//.*|/\*.*\*/)$", "", text).split())
