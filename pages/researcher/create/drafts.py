"""The way to the other drafts, and to a new one."""

import streamlit as st

from pages.parts.text import literal
from pages.researcher.bench.drafts import turn_to
from study.model.times import minute
from study.workbench.draft import Draft, name_of, value_at
from study.workbench.drafts import new_draft


def show_drafts(draft: Draft) -> None:
    # A new key closes the list once another draft is chosen.
    with st.popover("Drafts", icon=":material/folder_open:", key=f"drafts-{draft.id}"):
        st.text(f"This one is {_summary(draft)}.")
        with st.container(horizontal=True):
            st.button("Start a new draft", on_click=_go_to, args=(new_draft(draft.folder),))
            if draft.path.exists() and st.checkbox("Discard this one"):
                st.button("Discard it for good", on_click=_discard, args=(draft,))
        for other in draft.others():
            offer_draft(other, "other")


def offer_draft(draft: Draft, key: str) -> None:
    label = literal(f"Go on with {_summary(draft)}, from {minute(draft.path.stat().st_mtime)}")
    st.button(label, key=f"{key}-{draft.id}", type="tertiary", on_click=_go_to, args=(draft,))


def _summary(draft: Draft) -> str:
    experiments = value_at(draft.text, ["experiments"])
    tables = (
        [e for e in experiments if isinstance(e, dict)] if isinstance(experiments, list) else []
    )
    return f"{draft.name} ({', '.join(map(name_of, tables[:3])) or 'no experiment yet'})"


def _go_to(draft: Draft) -> None:
    turn_to(draft)
    st.query_params.pop("draft", None)
    st.session_state.update(step="Experiments", choosing_goal=False)


def _discard(draft: Draft) -> None:
    draft.path.unlink(missing_ok=True)
    _go_to(new_draft(draft.folder))
