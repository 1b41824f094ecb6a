"""The last screen, for every way that a visit can end."""

import streamlit as st

from pages.participant.actions import Visit
from pages.participant.frame import show_way_out
from pages.parts.text import literal, note, prose
from study.fieldwork.participation import End
from study.model.wording import Wording


def show_end(visit: Visit, end: End) -> None:
    wording = end.settings.wording if end.settings else Wording()
    with st.container(key="reading"):
        prose(end.message, end.settings.title if end.settings else "")
        if end.completion.code:
            prose("", wording.code, level=2)
            st.code(end.completion.code, language=None)
        if end.completion.url:
            st.link_button(literal(wording.return_link), end.completion.url, type="primary")
        if visit.problem:
            note(visit.problem, "problem")
        if end.token:
            show_way_out(visit, end.token, wording)
