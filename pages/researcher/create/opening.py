"""Opening the study, and its link."""

import streamlit as st

from db.database import chosen_location
from pages.parts.links import participant_link
from pages.parts.routes import researcher_page
from pages.parts.text import note, prose
from pages.researcher.bench.work import in_worker
from pages.researcher.create.bound import edit_field
from pages.researcher.create.size import show_size
from study.model.settings import StudySettings
from study.workbench.draft import Draft
from study.workbench.draft_build import Snapshot, build_draft
from study.workbench.fields import fields_of
from study.workbench.opening import open_study, standing

_ONWARD = ":material/arrow_forward:"
_WARNINGS = {
    "unused": "A study has this name already, and no real person has begun it. This draft will "
    "take its place. To keep both, change the name.",
    "frozen": "People have begun the study of this name. Its greeting, consent and thanks may "
    "still change, and it may get more raters. For anything else, change the name or, if they "
    "were only you, discard that run under Monitor.",
}


def show(draft: Draft) -> None:
    values = draft.values()
    with st.container(horizontal=True, vertical_alignment="bottom"):
        for field in fields_of(StudySettings, ("name", "entry")):
            edit_field(draft, (), values, field)
    snapshot = Snapshot.of(draft)
    file = snapshot.file()
    show_size(in_worker(build_draft, snapshot))
    stands = in_worker(standing, snapshot, chosen_location())
    if stands == "open":
        _show_link(file.settings)
        return
    if stands in _WARNINGS:
        note(_WARNINGS[stands])
    if st.button("Open the study", type="primary"):
        in_worker(open_study, snapshot, chosen_location())
        st.session_state["study"] = file.settings.name
        st.rerun()


def _show_link(settings: StudySettings) -> None:
    note(f"{settings.name} is open.", "good")
    if settings.entry == "invitation":
        prose("It admits only those who are invited. Make their links under Monitor.")
    else:
        from_panel = f", to which it adds {settings.panel.participant}"
        whom = f"the panel{from_panel}" if settings.entry == "panel" else "participants"
        prose(f"Copy this link for {whom}:")
        with st.container(key="link"):
            st.code(participant_link(settings.name), language=None, wrap_lines=True)
    with st.container(horizontal=True):
        st.page_link(researcher_page("monitor"), label="Monitor it", icon=_ONWARD)
        st.page_link(researcher_page("present"), label="Show it to a room", icon=_ONWARD)
