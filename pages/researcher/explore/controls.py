"""What stands above every result: its parameters, and the way into the draft study."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from html import escape
from typing import Any, TypeVar

import streamlit as st
from pydantic import BaseModel

from db.database import chosen_location
from pages.parts.routes import researcher_page
from pages.parts.text import note
from pages.researcher.bench.drafts import current_draft
from pages.researcher.bench.inputs import show_input
from pages.researcher.bench.work import in_worker
from pages.researcher.frame import explaining_errors
from study.design.experiments import KINDS
from study.workbench.data import Data
from study.workbench.draft_experiments import add_query, query_as_added
from study.workbench.fields import fields_of
from study.workbench.good_queries import Tryout, why_left_out
from study.workbench.room import ask_the_room
from study.workbench.terms import Terms

M = TypeVar("M", bound=BaseModel)


def ask_settings(model: type[M], keys: Iterable[str] | None = None, optional: Terms = ()) -> M:
    """They hold from one query or screen to the next. An `optional` one may be left empty."""
    kept = st.session_state.setdefault(model.__name__, {})
    with st.popover("Parameters", icon=":material/tune:", type="tertiary"):
        if optional:
            st.text("What you leave empty is fitted to the query.")
        with st.container(horizontal=True, vertical_alignment="bottom", width=420):
            for field in fields_of(model, keys):
                field = replace(field, default=None) if field.key in optional else field
                key = f"{model.__name__}-{field.key}"
                st.session_state.setdefault(key, kept.get(field.key, field.default))
                kept[field.key] = field.shown(show_input(field, key))
    return model(**{key: value for key, value in kept.items() if value is not None})


def show_remarks(*remarks: str, warnings: Iterable[str] = ()) -> None:
    """What the query was taken to mean, and what came of it."""
    said = [*(f"<strong>{escape(warning)}</strong>" for warning in warnings), *map(escape, remarks)]
    st.html(f'<p class="tj-remarks" role="status">{" ".join(said)}</p>')


def offer_to_add(data: Data, terms: Terms, settings: BaseModel, **own: Any) -> None:
    """To any kind of experiment that runs with these settings."""
    kinds = [name for name, kind in KINDS.items() if issubclass(kind, type(settings))]
    with st.container(
        key="adding", horizontal=True, vertical_alignment="center", horizontal_alignment="right"
    ):
        asked = st.button("Ask the room", icon=":material/qr_code_2:")
        label = "Add to the draft, as the result to find" if own else "Add to the draft study"
        pressed = st.button(label, icon=":material/add:")
        kind = kinds[0]
        if kinds[1:]:
            kind = st.selectbox("In the experiment", kinds, label_visibility="collapsed", width=190)
        if pressed:
            _add(data, kind, terms, settings.model_dump() | own)
        if asked:
            _ask(data, terms, settings, own)


def _ask(data: Data, terms: Terms, settings: BaseModel, own: Mapping[str, Any]) -> None:
    with explaining_errors():
        name = in_worker(ask_the_room, chosen_location(), data, terms, settings, own)
        st.session_state["study"] = name
        st.switch_page(researcher_page("present"))


def _add(data: Data, kind: str, terms: Terms, keys: Mapping[str, Any]) -> None:
    draft, files = current_draft(), data.settings.files
    joined, query = query_as_added(draft, kind, files, terms, keys)
    if reason := in_worker(why_left_out, Tryout(data, joined, draft.seed), query):
        note(f"The study would leave this query out, so the draft stays as it is. {reason}")
        return
    experiment = add_query(draft, kind, files, terms, keys)
    st.text(f"Added to {experiment}.")
    st.page_link(researcher_page("create"), label="Go to the draft", icon=":material/edit:")
