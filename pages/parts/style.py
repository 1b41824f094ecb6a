"""The researcher's style sheets, sent with the page."""

import re
from functools import cache
from pathlib import Path

import streamlit as st


def add_style(*names: str) -> None:
    st.html(f"<style>{''.join(map(_read, names))}</style>")


@cache
def _read(name: str) -> str:
    """On one line, without the comments that have a line to themselves."""
    text = (Path(__file__).with_name("static") / f"{name}.css").read_text("utf-8")
    return " ".join(re.sub(r"(?m)^\s*/\*.*\*/$", "", text).split())
