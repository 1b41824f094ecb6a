"""This tab's draft. A new tab starts its own, and the address names it for a reload."""

from collections.abc import Callable

import streamlit as st

from pages.researcher.bench.messages import keeping_errors
from pages.researcher.bench.work import folder
from study.workbench.draft import Draft, KeyPath
from study.workbench.drafts import changed, new_draft, saved_drafts


def current_draft() -> Draft:
    if "draft" not in st.session_state:
        named = (each for each in saved_drafts(folder()) if each.id == st.query_params.get("draft"))
        turn_to(next(named, new_draft(folder())))
    draft = Draft(folder(), st.session_state["draft"])
    if draft.path.exists() and st.query_params.get("draft") != draft.id:
        st.query_params["draft"] = draft.id
    return draft


def turn_to(draft: Draft) -> None:
    """Changes are then made to it, as it stands at this moment."""
    st.session_state.update(draft=draft.id, seen=draft.text)


def change(path: KeyPath, action: Callable[[Draft], None]) -> None:
    """`path` is the part of the draft that the action rests on."""
    with keeping_errors():
        before = current_draft()
        turn_to(after := changed(before, st.session_state["seen"], path, action))
        if after != before:
            st.session_state["problem"] = (
                "Another tab changed this part of the draft just before you did, so you are going "
                "on in a copy. Both are kept under Drafts."
            )
