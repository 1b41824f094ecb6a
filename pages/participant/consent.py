"""The first screen. Nothing is stored until they agree."""

from functools import partial

import streamlit as st

from pages.participant.actions import Visit
from pages.parts.text import note, prose
from study.fieldwork.participation import Welcome
from study.model.wording import fill


def show_consent(visit: Visit, screen: Welcome) -> None:
    settings, wording = screen.settings, screen.settings.wording
    with st.container(key="reading"):
        length = fill(wording.minutes, minutes=screen.minutes)
        prose(f"{settings.welcome}\n\n{length}", settings.title)
        prose(settings.consent, wording.consent_heading, level=2)
        if visit.problem:
            note(visit.problem, "problem")
        with st.container(horizontal=True):
            visit.button(wording.agree, partial(visit.agree, screen), type="primary")
            visit.button(wording.decline, partial(visit.decline, screen))
