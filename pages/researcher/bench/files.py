"""Uploading files, and removing them."""

from collections.abc import Callable

import streamlit as st

from pages.parts.text import literal
from pages.researcher.bench.drafts import current_draft
from pages.researcher.bench.messages import keeping_errors
from pages.researcher.bench.work import folder
from study.workbench import uploads
from study.workbench.drafts import upload

OnUpload = Callable[[list[str]], None]


def show_drop_zone(label: str, on_upload: OnUpload, replacing: bool = True) -> None:
    # A new key empties the uploader, so that the server does not keep the files in memory.
    key = f"upload-{st.session_state.setdefault('uploads', 0)}-{label}"

    def keep() -> None:
        st.session_state["uploads"] += 1
        with keeping_errors():
            files = st.session_state[key]
            on_upload([upload(current_draft(), file.name, file, replacing) for file in files])

    st.file_uploader(label, accept_multiple_files=True, key=key, on_change=keep)


def show_uploads(on_upload: OnUpload = lambda _: None) -> None:
    with st.popover("Upload files", icon=":material/upload:"):
        show_drop_zone(
            "A graph (tables, JSON, RDF or GraphML), an XML document and its DTD, or any "
            "other file that a study names",
            on_upload,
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
