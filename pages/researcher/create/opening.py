"""Opening the study, and its link."""

import streamlit as st

from db.database import chosen_location
from pages.parts.links import participant_link
from pages.parts.routes import researcher_page
from pages.parts.text import note, prose
from pages.researcher.bench.work import in_worker
from pages.researcher.create.outcome import offer_saving, show_size
from pages.researcher.create.settings import OPENING, show_settings
from pages.researcher.frame import explaining_errors
from pages.researcher.monitor.team import show_links
from study.model.settings import StudySettings
from study.workbench.chances import chances_of_draft, hardly_any
from study.workbench.draft import Draft
from study.workbench.draft_build import DraftBuild, Snapshot, build_draft
from study.workbench.opening import open_study, standing

_ONWARD = ":material/arrow_forward:"
_WARNINGS = {
    "unused": "A study has this name already, and no real person has begun it. This draft will "
    "take its place. To keep both, change the name.",
    "frozen": "People have begun the study of this name. It can gain rows, queries, labels, "
    "annotators and raters, and its greeting, consent and thanks can change. Every answer is "
    "kept. For anything else, change the name or, if they were only you, discard that run under "
    "Monitor.",
}


def show(draft: Draft) -> None:
    show_settings(draft, OPENING)
    snapshot = Snapshot.of(draft)
    file = snapshot.file()
    show_size(build := in_worker(build_draft, snapshot))
    stands = in_worker(standing, snapshot, chosen_location())
    if stands == "open":
        _show_link(file.settings)
        return
    if stands in _WARNINGS:
        note(_WARNINGS[stands])
    if stands != "frozen":
        offer_saving(snapshot, build)
        _warn_of_power(snapshot, build)
    if st.button("Update and open it" if stands == "frozen" else "Open the study", type="primary"):
        built = in_worker(open_study, snapshot, chosen_location())
        changes = built.notices if built.action == "updated" else ()
        st.session_state.update(study=built.name, applied=changes)
        st.rerun()


def _warn_of_power(snapshot: Snapshot, build: DraftBuild) -> None:
    with explaining_errors():  # A study can open even if its power cannot be worked out.
        found = in_worker(chances_of_draft, snapshot) if build.compares else ()
        if weak := [*hardly_any(found)]:
            note("\n\n".join([*weak, "See Size and power before you ask anyone."]), "warning")


def _show_link(settings: StudySettings) -> None:
    changes = "; ".join(st.session_state.pop("applied", ()))
    note(f"{settings.name} is open." + f" What changed: {changes}." * bool(changes), "good")
    if settings.annotators:
        show_links(settings.name)
    elif settings.entry == "invitation":
        prose("It admits only those who are invited. Make their links under Monitor.")
    else:
        from_panel = f", to which it adds {settings.panel.participant}"
        whom = f"the panel{from_panel}" if settings.entry == "panel" else "participants"
        prose(f"Copy this link for {whom}:")
        with st.container(key="link"):
            st.code(participant_link(settings.name), language=None, wrap_lines=True)
    with st.container(horizontal=True):
        st.page_link(researcher_page("monitor"), label="Monitor it", icon=_ONWARD)
        st.page_link(researcher_page("results"), label="Try it on simulated answers", icon=_ONWARD)
        st.page_link(researcher_page("present"), label="Show it to a room", icon=_ONWARD)
