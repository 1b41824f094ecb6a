"""The participant's page: whichever screen the database says is theirs."""

import logging

import streamlit as st

from db.errors import StorageError
from pages.participant.actions import Visit
from pages.participant.consent import show_consent
from pages.participant.end import show_end
from pages.participant.frame import show_way_out
from pages.participant.instructions import show_instructions
from pages.participant.trial import show_trial
from pages.parts.storage import database
from pages.parts.style import add_keys
from pages.parts.text import literal, prose
from study.fieldwork.participation import (
    End,
    Instructions,
    Screen,
    Trial,
    Welcome,
    arrive,
    new_token,
)


def show() -> None:
    if "visit" not in st.session_state:
        st.session_state["visit"] = Visit(database(), st.query_params, new_token())
    show_visit(st.session_state["visit"], "stimuli", "participant")


def show_visit(visit: Visit, *styles: str) -> None:
    add_keys(*styles)
    screen = visit.last_screen = _screen(visit)
    token = getattr(screen, "token", "")
    if token and visit.link.get("token") != token:
        visit.link["token"] = token
    match screen:
        case Welcome():
            show_consent(visit, screen)
        case Instructions():
            show_instructions(visit, screen)
        case Trial():
            show_trial(visit, screen)
        case End():
            show_end(visit, screen)
        case None:
            with st.container(key="reading"):
                prose(visit.wording.unavailable)
                st.button(literal(visit.wording.retry), type="primary")
    if isinstance(screen, Instructions | Trial) and screen.may_erase:
        show_way_out(visit, token, screen.settings.wording)
    visit.first_run = False


def _screen(visit: Visit) -> Screen | None:
    if visit.turned_away:
        return visit.turned_away
    if not visit.database.exists:
        return End(None, "bad_link")
    try:
        screen = arrive(visit.database, dict(visit.link))
    except StorageError as error:
        logging.getLogger("treejury").error("%s", error)
        # The same screen again keeps what they have chosen and typed, for another try.
        if (last := visit.last_screen) and last.settings:
            visit.problem = visit.problem or last.settings.wording.unavailable
        return last
    if screen != visit.last_screen:
        visit.problem = ""
    return screen
