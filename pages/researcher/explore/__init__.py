"""Explore: try queries on some data, see what the algorithms make of them, and keep the good."""

import streamlit as st

from pages.parts.style import add_style
from pages.parts.text import note
from pages.researcher.bench.files import data_files, show_uploads
from pages.researcher.bench.messages import show_notices, show_problem
from pages.researcher.bench.work import folder, in_worker, short_file_names
from pages.researcher.explore import clusters, drill_down, summaries
from pages.researcher.explore.query import ask_query, set_query
from pages.researcher.explore.sentences import show_sentences
from pages.researcher.frame import researcher_screen
from study.workbench.data import Data, describe
from study.workbench.draft import Draft
from study.workbench.draft_data import data_settings
from study.workbench.uploads import SAMPLE_GRAPH, SAMPLES, may_be_data

_CLUSTERS, _SUMMARIES = "Clusters of answers", "Summaries of connections"
_VIEWS = {_CLUSTERS: clusters, _SUMMARIES: summaries}


def show() -> None:
    with researcher_screen("Explore"), short_file_names():
        add_style("workbench")
        files = _choose_files()
        show_problem()
        if not files:
            note("Choose a file under Data, or upload your own.")
            return
        data = Data.of(folder(), data_settings(Draft(folder()), files))
        described = in_worker(describe, data)
        with st.container(horizontal=True, vertical_alignment="center"):
            view = drill_down if described.is_document else _VIEWS[_choose_view()]
            st.text(described.summary)
            show_notices("Skipped or assumed", described.notices)
        if not described.is_document:
            show_sentences(data)
        if terms := ask_query(data, described.examples, one_entity=view is summaries):
            view.show(data, terms)
        else:
            note(view.INVITATION)


def _choose_files() -> list[str]:
    offered = data_files()
    earlier = st.session_state.setdefault("files", [SAMPLE_GRAPH])
    if not {*earlier} <= {*offered}:
        st.session_state["files"] = [name for name in earlier if name in offered]
    with st.container(key="data", horizontal=True, vertical_alignment="bottom"):
        files = st.multiselect(
            "Data",
            offered,
            key="files",
            on_change=_files_changed,
            placeholder="One XML document, or a graph's files",
            select_all=False,
            persist_state="session",
        )
        show_uploads(_explore_uploaded)
    return files


def _files_changed() -> None:
    """The demo's files never belong with others, so the latest choice takes their place."""
    files = st.session_state["files"]
    if SAMPLES.keys() & files:
        st.session_state["files"] = files[-1:]
    set_query()


def _explore_uploaded(names: list[str]) -> None:
    if files := list(filter(may_be_data, names)):
        st.session_state["files"] = files
        set_query()


def _choose_view() -> str:
    return st.segmented_control(
        "Show",
        [*_VIEWS],
        default=_CLUSTERS,
        required=True,
        key="view",
        label_visibility="collapsed",
        persist_state="session",
    )
