"""Where a talk begins: what TreeJury is, and the way to the methods, a study and its results."""

from typing import NamedTuple

import streamlit as st

from pages.parts.links import participant_link
from pages.parts.routes import researcher_page
from pages.parts.storage import database
from pages.parts.style import add_style
from pages.parts.text import prose
from pages.researcher.frame import researcher_screen
from study.model.studies import study_names
from study.workbench.uploads import SAMPLE_DOCUMENT, SAMPLE_GRAPH


class _Method(NamedTuple):
    heading: str
    about: str
    paper: str
    button: str
    file: str
    view: str = "Overview"


_METHODS = (
    _Method(
        "Group a graph's answers",
        "A keyword search on a graph finds many small trees that say much the same. KlusTree "
        "groups them by what they mean.",
        "After Mohanty and Ramanath, 2017",
        "Try KlusTree",
        SAMPLE_GRAPH,
    ),
    _Method(
        "Sum up a connection",
        "Two names can be linked in hundreds of ways. DIV picks a few patterns that are common "
        "and unlike each other, and PaVer puts them into English.",
        "After Gu and others, 2018",
        "Try DIV and PaVer",
        SAMPLE_GRAPH,
        "Summaries",
    ),
    _Method(
        "Find your way in XML",
        "The same keywords meet in many places of a document. Three levels of groups lead from "
        "the broad shape of a result to the very one.",
        "After Aksoy and others, 2014",
        "Try the three levels",
        SAMPLE_DOCUMENT,
    ),
)


def show() -> None:
    with researcher_screen("TreeJury"):
        add_style("start")
        with st.container(key="pitch"):
            prose(
                "Is one method really better than another? TreeJury shows their results to people, "
                "blind, and tells you whether the difference is more than chance. It works on your "
                "own texts, images and labels, and comes with three papers' methods to try."
            )
        for column, method in zip(st.columns(3, border=True), _METHODS, strict=True):
            with column:
                _show_method(method)
        _show_next_steps()


def _show_method(method: _Method) -> None:
    prose(method.about, method.heading, level=2)
    st.caption(method.paper)
    if st.button(method.button, type="primary"):
        st.session_state.update(files=[method.file], view=method.view, terms=(), typed="")
        st.switch_page(researcher_page("explore"))


def _show_next_steps() -> None:
    names = study_names(database())
    taking_part, results, own = st.columns(3, border=True)
    with own:
        prose("Bring a graph or a table, and go from it to a link.", "Run your own", level=2)
        if st.button("Create a study"):
            st.switch_page(researcher_page("create"))
    with taking_part:
        prose("See a study as its judges do, with no method named.", "Be a judge", level=2)
        st.link_button("Take part", participant_link(names[0] if names else ""), disabled=not names)
    with results:
        prose("One chart of the differences, then each answer.", "Read the verdict", level=2)
        if st.button("See results", disabled=not names):
            st.session_state["study"] = names[0]
            st.switch_page(researcher_page("results"))
