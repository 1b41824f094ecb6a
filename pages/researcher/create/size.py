"""Items, people, minutes and power, before anyone is asked."""

import streamlit as st

from pages.parts.text import note, prose
from pages.researcher.bench.messages import show_notices
from pages.researcher.bench.work import in_worker
from pages.researcher.create.bound import edit_field
from study.model.settings import StudySettings
from study.workbench.draft import Draft
from study.workbench.draft_build import DraftBuild, Snapshot, build_draft, chances
from study.workbench.fields import fields_of

_KEYS = ("raters_per_item", "trials_per_participant", "attention_checks", "cannot_judge")


def show(draft: Draft) -> None:
    values = draft.values()
    with st.container(horizontal=True, vertical_alignment="bottom"):
        for field in fields_of(StudySettings, _KEYS):
            edit_field(draft, (), values, field)
    snapshot = Snapshot.of(draft)
    show_size(in_worker(build_draft, snapshot))
    prose(
        "The chance of finding a true difference of half a standard deviation, after Holm's "
        "correction. The variances are those of simulated people, so take it as a guide.",
        "Power",
        level=2,
    )
    if st.session_state.get("powered") == snapshot:
        _show_power(snapshot)
    else:
        st.button("Work out the power", on_click=lambda: st.session_state.update(powered=snapshot))


def show_size(build: DraftBuild) -> None:
    work = build.workload
    figures = {"Items": work.items, "People needed": work.people, "Minutes each": work.minutes}
    with st.container(key="size", horizontal=True, vertical_alignment="bottom"):
        for label, number in figures.items():
            st.metric(label, f"{number:,}", width="content")
        st.metric("Trials each", work.trials_each, width="content")
        show_notices("Left out or assumed", build.notices)


def _show_power(snapshot: Snapshot) -> None:
    for chance in in_worker(chances, snapshot):
        found = f"{chance.power:.0%} for a difference of {chance.difference:g}."
        note(f"{chance.comparison}\n{found} {chance.advice}", "good" if chance.enough else "plain")
