"""Explore: try queries on some data, see what the algorithms make of them, and keep the good."""

from collections.abc import Callable

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from core.plurals import many
from pages.parts.style import add_style
from pages.parts.text import note, prose
from pages.researcher.bench.drafts import current_draft
from pages.researcher.bench.files import data_files, show_uploads
from pages.researcher.bench.messages import show_problem
from pages.researcher.bench.work import folder, in_worker, short_file_names
from pages.researcher.explore import clusters, drill_down, sentences, summaries
from pages.researcher.explore.query import ask_query, set_query
from pages.researcher.frame import researcher_screen
from study.workbench.data import Data, describe
from study.workbench.draft_data import data_settings
from study.workbench.names import understood
from study.workbench.terms import Terms
from study.workbench.uploads import SAMPLE_GRAPH, SAMPLES, may_be_data

_VIEWS: dict[str, Callable[[Data, Terms, DeltaGenerator], None]] = {
    "Overview": clusters.show_overview,
    "Three methods": clusters.show_methods,
    "Summaries": summaries.show,
    "Sentences": sentences.show,
}


def show() -> None:
    with researcher_screen("Explore"), short_file_names():
        add_style("workbench", "explore")
        left, right = st.columns([3, 7])
        with left.container(gap="xsmall"):
            files = _choose_files()
            about = st.container(key="about", horizontal=True, vertical_alignment="center")
        with about:
            show_uploads(_explore_uploaded)
        show_problem()
        if not files:
            note("Choose a file, or upload your own.")
            return
        data = Data.of(folder(), data_settings(current_draft(), files))
        described = in_worker(describe, data)
        notices = f" ({many(len(described.notices), 'notice')})" if described.notices else ""
        with about.popover(f"About the data{notices}", type="tertiary"):
            prose("\n\n".join([described.summary, *described.notices]))
        bar = st.container(key="bar", horizontal=True, vertical_alignment="center")
        view = drill_down.show if described.is_document else _VIEWS[_choose_view(bar)]
        with right:
            terms = ask_query(data, described.examples, one_entity=view is summaries.show)
        if terms or view is sentences.show:
            view(data, in_worker(understood, data, terms), bar)
        else:
            note("Type two or three names from the data, and press Enter.")


def _choose_files() -> list[str]:
    offered = data_files()
    earlier = st.session_state.setdefault("files", [SAMPLE_GRAPH])
    if not {*earlier} <= {*offered}:
        st.session_state["files"] = [name for name in earlier if name in offered]
    return st.multiselect(
        "Data",
        offered,
        key="files",
        on_change=_files_changed,
        placeholder="One XML document, or a graph's files",
        select_all=False,
        wrap=False,
        label_visibility="collapsed",
        persist_state="session",
    )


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


def _choose_view(bar: DeltaGenerator) -> str:
    st.session_state.setdefault("view", "Overview")
    view = bar.segmented_control(
        "Show",
        [*_VIEWS],
        required=True,
        key="view",
        label_visibility="collapsed",
        persist_state="session",
    )
    return view or "Overview"
