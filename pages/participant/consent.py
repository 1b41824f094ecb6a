"""The first screen. Nothing is stored until they agree."""

import streamlit as st

from pages.participant.actions import Visit
from pages.parts.text import literal, note, prose
from study.participation import Welcome
from study.wording import fill


def show_consent(visit: Visit, screen: Welcome) -> None:
    settings, wording = screen.settings, screen.settings.wording
    with st.container(key="reading"):
        length = fill(wording.minutes, minutes=screen.minutes)
        prose(f"{settings.welcome}\n\n{length}", settings.title)
        prose(settings.consent, wording.consent_heading, level=2)
        if visit.problem:
            note(visit.problem, "problem")
        with st.container(horizontal=True):
            st.button(literal(wording.agree), type="primary", on_click=visit.agree, args=(screen,))
            st.button(literal(wording.decline), on_click=visit.decline, args=(screen,))
