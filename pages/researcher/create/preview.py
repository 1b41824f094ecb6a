"""The participant's own screens, on a database that is then thrown away."""

from secrets import token_hex

import streamlit as st

from pages.participant import component
from pages.participant.routes import previews
from pages.researcher.bench.work import in_worker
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
            data = {"preview": token_hex(16), "link": preview.link()}
            previews[str(data["preview"])] = preview.database
            st.session_state.update(previewed=snapshot, previewing=(preview, data))
    with st.container(horizontal=True, vertical_alignment="center"):
        st.text("This is what the first participant will see. No answer given here is kept.")
        st.button("Start again", on_click=discard)
        st.button("Skip this task", on_click=_skip_task)
    with st.container(key="preview", border=True):
        component.show(st.session_state["previewing"][1])


def _skip_task() -> None:
    preview, data = st.session_state["previewing"]
    if token := preview.skip_task():
        # Any change in its data has the screen start afresh.
        data.update(link={"token": token}, skips=data.get("skips", 0) + 1)


def discard() -> None:
    if st.session_state.pop("previewed", None):
        st.session_state.pop("previewing")[0].close()
