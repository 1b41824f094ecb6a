"""The participant's own screens, on a database that is then thrown away."""

import streamlit as st

from pages.participant.actions import Visit
from pages.participant.visit import show_visit
from pages.parts.style import add_style
from pages.researcher.bench.work import in_worker
from study.fieldwork.participation import new_token
from study.workbench.draft import Draft
from study.workbench.draft_build import Snapshot, build_draft
from study.workbench.preview import Preview


def show(draft: Draft) -> None:
    snapshot = Snapshot.of(draft)
    with st.container():
        # While they answer, the worker is not asked again: it may be busy for another tab.
        if st.session_state.get("previewed") != snapshot:
            discard()
            preview = Preview(in_worker(build_draft, snapshot))
            visit = Visit(preview.database, preview.link(), new_token())
            st.session_state.update(previewed=snapshot, previewing=(preview, visit))
    preview, visit = st.session_state["previewing"]
    with st.container(horizontal=True, vertical_alignment="center"):
        st.text("This is what the first participant will see. No answer given here is kept.")
        st.button("Start again", on_click=discard)
        token = visit.link.get("token", "")
        st.button("Skip this task", on_click=preview.skip_task, args=(token,), disabled=not token)
    add_style("participant", "preview")
    with st.container(key="preview", border=True):
        show_visit(visit)


def discard() -> None:
    if st.session_state.pop("previewed", None):
        st.session_state.pop("previewing")[0].close()
