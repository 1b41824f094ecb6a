"""The draft as the file that it is: to edit, download or replace."""

from functools import partial

import streamlit as st

from pages.parts.text import note
from pages.researcher.bench.drafts import change
from pages.researcher.bench.work import short_file_names
from pages.researcher.create.bound import bound
from pages.researcher.frame import explaining_errors
from study.workbench.draft import Draft


def show(draft: Draft) -> None:
    with st.container(horizontal=True):
        st.download_button(
            "Download study.toml",
            lambda: draft.text,
            "study.toml",
            "application/toml",
            on_click="ignore",
            icon=":material/download:",
        )
        _offer_upload()
    with explaining_errors(), short_file_names():
        draft.checked()
        note("This reads as a study. Size and power tries it on its data.", "good")
    st.text_area(
        "The study file. It is saved when you leave the box, or press Ctrl+Enter.",
        height=380,
        **bound("source", draft.text, lambda new: change((), partial(Draft.replace, text=new))),
    )


def _offer_upload() -> None:
    key = f"study-upload-{st.session_state.setdefault('uploads', 0)}"

    def replace() -> None:
        st.session_state["uploads"] += 1
        if file := st.session_state[key]:
            change((), partial(Draft.replace_with_upload, name=file.name, content=file.getvalue()))

    with st.popover("Upload a study file", icon=":material/upload:"):
        st.file_uploader("It replaces this draft.", key=key, on_change=replace, max_upload_size=4)
