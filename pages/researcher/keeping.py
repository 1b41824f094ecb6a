"""The buttons that back up the database, and that copy a study or take it back to Create."""

from functools import partial
from pathlib import Path

import streamlit as st

from db.backup import dated_path
from pages.parts.routes import researcher_page
from pages.parts.storage import database
from pages.researcher.bench.drafts import turn_to
from pages.researcher.bench.work import folder
from pages.researcher.frame import explaining_errors
from study.fieldwork.keeping import backup_bytes, copy_study
from study.model.studies import Study, study_names
from study.workbench.draft import unused
from study.workbench.drafts import draft_with


def offer_backup() -> None:
    st.download_button(
        "Back up all studies",
        partial(backup_bytes, database()),
        dated_path(Path()).name,
        "application/vnd.sqlite3",
        help="One SQLite file with every answer, link and pay list. Keep it private.",
        on_click="ignore",
        icon=":material/download:",
    )


def offer_copy(name: str) -> None:
    # A new key closes it once the copy is made.
    key = f"copy-{name}-{len(names := study_names(database()))}"
    with st.popover("Copy", key=key), st.form(f"{key}-form", border=False), explaining_errors():
        st.caption("The copy has the same items and settings, and nobody has taken part in it.")
        new_name = st.text_input("The copy's name", unused(name, names))
        if st.form_submit_button("Make the copy"):
            copy_study(database(), name, new_name.strip())
            st.rerun()


def offer_change(study: Study) -> None:
    about = "Open it as a draft, to add rows, queries or labels, or to change how it is run."
    if st.button("Add or change", key=f"change-{study.name}", help=about):
        turn_to(draft_with(folder(), study.row.source))
        st.session_state.update(step="Experiments", choosing_goal=False, experiment=0)
        st.switch_page(researcher_page("create"))
