"""A team's links, and what its lead can change."""

import streamlit as st

from pages.parts.links import invitation_link
from pages.parts.storage import database
from pages.parts.text import literal, note
from study.fieldwork import team


def show_links(name: str) -> None:
    st.caption("Send each person their own link. Whoever has it can answer in their name.")
    with st.container(key="link", gap="xxsmall"):
        for annotator, token in team.tokens(database(), name).items():
            with st.container(horizontal=True, vertical_alignment="center"):
                st.text(annotator, width=120)
                st.code(invitation_link(token), language=None)


def show(name: str) -> None:
    show_links(name)
    tokens = team.tokens(database(), name)
    if said := st.session_state.pop("team-changed", None):
        note(said, "good")
    with st.form(f"add-annotator-{name}", border=False, clear_on_submit=True):
        new = st.text_input("A new annotator's name")
        if st.form_submit_button("Add the annotator"):
            team.add_annotator(database(), name, new)
            _say(f"{new} was added.")
    who = st.selectbox("Annotator", tokens, None, placeholder="Choose one, to make a change")
    if who is None:
        return
    if st.button(f"Replace the link of {literal(who)}", help="The old link stops working."):
        team.replace_link(database(), name, who)
        _say(f"{who} has a new link.")
    others = [each for each in tokens if each != who]
    to = st.multiselect("Hand their remaining work to", others, placeholder="All the others")
    if st.button("Hand it over", help="Their answers stay, and they get no more work."):
        _say(f"{team.hand_over(database(), name, who, to)}.")


def _say(outcome: str) -> None:
    st.session_state["team-changed"] = outcome
    st.rerun()
