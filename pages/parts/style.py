"""The style sheets and the one script, sent with the page so that nothing is fetched."""

from functools import cache
from pathlib import Path

import streamlit as st


def add_style(*names: str) -> None:
    st.html(f"<style>{''.join(_read(f'{name}.css') for name in names)}</style>")


def add_keys() -> None:
    st.html(f"<script>{_read('keys.js')}</script>", unsafe_allow_javascript=True)


@cache
def _read(name: str) -> str:
    return (Path(__file__).with_name("static") / name).read_text("utf-8")
