"""The researcher's home: every study, how far it is, and what to do next."""

import streamlit as st

from pages.parts.links import participant_link
from pages.parts.routes import researcher_page
from pages.parts.storage import database
from pages.parts.text import literal, prose
from pages.researcher.frame import study_screen
from pages.researcher.keeping import offer_backup, offer_change, offer_copy
from study.fieldwork.progress import Progress, has_answers, progress_of
from study.model.studies import study_names

_FIRST_STEPS = {
    "link": "Share the link, or show it to a room under Present.",
    "panel": "Give the link to your panel, which must add each member's identifier to it.",
    "invitation": "Make invitation links under Monitor, and send one to each person.",
}


def show() -> None:
    with study_screen("Studies"):
        offer_backup()
        for name in study_names(database()):
            with st.container(border=True):
                _show_study(progress_of(database(), name))


def _show_study(progress: Progress) -> None:
    study = progress.study
    about, how_far = st.columns(2, gap="medium")
    with about:
        prose(study.settings.title, f"{study.name} · {study.row.state}", level=2)
        if study.settings.entry != "invitation":
            st.code(participant_link(study.name), language=None, wrap_lines=True)
    with how_far:
        people = ", ".join(f"{count:,} {status}" for status, count in progress.statuses.items())
        summary = f"{progress.answered:,} of {progress.needed:,} answers · {people or 'nobody yet'}"
        st.progress(progress.answered / progress.needed, summary)
        st.markdown(f"**Next:** {literal(_next_step(progress))}")
        with st.container(horizontal=True):
            for screen in ("monitor", "results", "present"):
                if st.button(screen.capitalize(), key=f"{screen}-{study.name}"):
                    st.session_state["study"] = study.name
                    st.switch_page(researcher_page(screen))
            offer_change(study)
            offer_copy(study.name)


def _next_step(progress: Progress) -> str:
    study = progress.study
    if study.row.state == "closed" and progress.answered:
        return "Read the results, and download the report."
    if study.row.state != "open":
        return "Nobody new can begin. Open it again under Monitor."
    if progress.answered == progress.needed:
        return "Every answer is in. Close it under Monitor, and read the results."
    if any(person.status != "invited" for person in progress.people):
        return "Follow it under Monitor until every answer is in."
    simulated = has_answers(database(), study.name, simulated=True)
    meanwhile = " Until someone answers, Results shows simulated answers." if simulated else ""
    team = "Send each annotator their link, from Monitor." if study.settings.annotators else ""
    return (team or _FIRST_STEPS[study.settings.entry]) + meanwhile
