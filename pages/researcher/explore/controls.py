"""What stands above every result: its parameters, and the way into the draft study."""

from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

import streamlit as st
from pydantic import BaseModel

from pages.parts.routes import researcher_page
from pages.parts.text import note
from pages.researcher.bench.inputs import show_input
from pages.researcher.bench.work import folder
from study.design.experiments import KINDS
from study.workbench.data import Data
from study.workbench.draft import Draft
from study.workbench.draft_experiments import add_query
from study.workbench.fields import fields_of
from study.workbench.terms import Terms

M = TypeVar("M", bound=BaseModel)


def ask_settings(model: type[M], keys: Iterable[str] | None = None) -> M:
    """They hold from one query to the next, and from one screen to the next."""
    kept = st.session_state.setdefault(model.__name__, {})
    with st.expander("Parameters"), st.container(horizontal=True, vertical_alignment="bottom"):
        for field in fields_of(model, keys):
            key = f"{model.__name__}-{field.key}"
            st.session_state.setdefault(key, kept.get(field.key, field.default))
            kept[field.key] = field.shown(show_input(field, key))
    return model(**kept)


def offer_to_add(data: Data, terms: Terms, settings: BaseModel, **own: Any) -> None:
    """To any kind of experiment that runs with these settings."""
    kinds = [name for name, kind in KINDS.items() if issubclass(kind, type(settings))]
    with st.container(key="adding", horizontal=True, vertical_alignment="center"):
        label = "Add to the draft, as the result to find" if own else "Add to the draft study"
        pressed = st.button(label, icon=":material/add:")
        kind = kinds[0]
        if kinds[1:]:
            kind = st.selectbox("In the experiment", kinds, label_visibility="collapsed", width=190)
        if pressed:
            _add(data, kind, terms, settings.model_dump() | own)


def _add(data: Data, kind: str, terms: Terms, keys: Mapping[str, Any]) -> None:
    experiment = add_query(Draft(folder()), kind, data.settings.files, terms, keys)
    note(f"Added to {experiment}.", "good")
    st.page_link(researcher_page("create"), label="Go to the draft", icon=":material/edit:")
