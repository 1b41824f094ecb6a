"""Uploading files, and removing them."""

from collections.abc import Callable

import streamlit as st

from pages.parts.text import literal
from pages.researcher.bench.messages import keeping_errors
from pages.researcher.bench.work import folder
from study.workbench import uploads


def show_uploads(on_upload: Callable[[list[str]], None] = lambda _: None) -> None:
    # A new key empties the uploader, so that the server does not keep the files in memory.
    key = f"upload-{st.session_state.setdefault('uploads', 0)}"

    def keep() -> None:
        st.session_state["uploads"] += 1
        with keeping_errors():
            on_upload([uploads.store(folder(), file.name, file) for file in st.session_state[key]])

    with st.popover("Upload files", icon=":material/upload:"):
        st.file_uploader(
            "A graph (tables, JSON, RDF or GraphML), an XML document and its DTD, or any "
            "other file that a study names",
            accept_multiple_files=True,
            key=key,
            on_change=keep,
        )
        for name in uploads.file_names(folder())[len(uploads.SAMPLES) :]:
            st.button(
                f"Remove {literal(name)}",
                key=f"remove-{name}",
                type="tertiary",
                icon=":material/delete:",
                on_click=uploads.remove,
                args=(folder(), name),
            )


def data_files() -> list[str]:
    return [name for name in uploads.file_names(folder()) if uploads.may_be_data(name)]
