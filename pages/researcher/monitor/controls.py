"""What a researcher can do from the monitor. None of it refreshes, so typing is not disturbed."""

from functools import partial

import streamlit as st

from core.errors import InputError
from pages.parts.links import invitation_link, participant_link
from pages.parts.storage import database
from pages.parts.text import note, prose
from pages.researcher.keeping import offer_change
from study.fieldwork import keeping, pay, running
from study.fieldwork.progress import Progress
from study.model.studies import Study
from study.model.times import minute

_VERBS: dict[running.State, str] = {"open": "Open", "paused": "Pause", "closed": "Close"}
_MEANINGS = {
    "open": "Newcomers can begin.",
    "paused": "Newcomers are asked to come back later. Those who have begun can finish.",
    "closed": "Newcomers are told that it is over. Those who have begun can finish.",
}


def show_state(study: Study) -> None:
    prose(_MEANINGS[study.row.state], f"The study is {study.row.state}", level=2)
    with st.container(horizontal=True):
        for state, verb in _VERBS.items():
            if state != study.row.state and st.button(verb, key=f"{state}-{study.name}"):
                running.set_state(database(), study.name, state)
                st.rerun()
        offer_change(study)
    if study.settings.entry != "invitation":
        st.code(participant_link(study.name), language=None, wrap_lines=True)


def show_exclusions(progress: Progress, simulated: bool) -> None:
    name = progress.study.name
    st.caption(
        "Their answers are kept but do not count, and their places go to others. "
        "The report lists your reason, and gives the findings with and without them."
    )
    # A new key after each exclusion empties the form, while a refused one keeps what was typed.
    done = st.session_state.get("exclusions", 0)
    key = f"{name}-{simulated}-{done}"
    with st.form(f"exclude-{key}", border=False):
        number = st.number_input("Participant's number", 1, 10**9, None, key=f"number-{key}")
        reason = st.text_input("Reason", key=f"reason-{key}")
        submitted = st.form_submit_button("Exclude")
    for person in (person for person in progress.people if person.excluded_by_hand):
        prose(f"Participant {person.number}, excluded {person.excluded}")
        if st.button(f"Undo for {person.number}", key=f"undo-{person.number}-{key}"):
            running.undo_exclusion(database(), name, person.number, simulated)
            st.rerun()
    if submitted:
        if number is None:
            raise InputError("Give the participant's number, from the table.")
        running.exclude(database(), name, number, reason, simulated)
        st.session_state["exclusions"] = done + 1
        st.rerun()


def show_invitations(name: str) -> None:
    st.caption("Each link admits one person. Save the links now: they are shown only in this tab.")
    made: list[str] = st.session_state.setdefault(f"invitations-{name}", [])
    with st.form(f"invite-{name}", border=False):
        count = st.number_input("How many", 1, 10_000, 10)
        if st.form_submit_button("Make links"):
            made += map(invitation_link, running.invite(database(), name, count))
    if made:
        links = "\n".join(made) + "\n"
        st.code(links, language=None, height=160)
        st.download_button("Download the links", links, f"{name}-links.txt", on_click="ignore")


def show_pay_list(name: str) -> None:
    payees = pay.payees(database(), name)
    if not payees:
        note("It is empty. People who come with a panel's identifier in their link are put on it.")
        return
    st.caption(
        f"Each panel member's identifiers, and how their visit ended. It holds {len(payees):,}."
    )
    content = partial(pay.pay_list_csv, database(), name)
    file = f"{name}-pay-list.csv"
    st.download_button("Download the pay list", content, file, "text/csv", on_click="ignore")
    outcomes = st.multiselect("For Prolific, list those who", pay.OUTCOMES, pay.OUTCOMES[0])
    bonus = st.number_input("Bonus each", 0.01, 1000.0, None, 0.1, placeholder="None, to approve")
    lines, others = pay.for_prolific(payees, outcomes, bonus)
    st.code(lines, language=None, height=120)
    st.caption(f"Paste this into Prolific's bulk {'bonus' if bonus else 'approval'} box. {others}")
    st.caption(
        "Erasing it unties the answers from the people, for good. "
        "They could then take part again, so close the study first."
    )
    paid = st.checkbox("Everyone has been paid", key=f"paid-{name}")
    if st.button("Erase the pay list", disabled=not paid):
        pay.erase_pay_list(database(), name)
        st.rerun()


def show_discard(name: str) -> None:
    st.caption(
        "If only you have taken part, discard that run to change the study again. All its real "
        "participants and its pay list are deleted, after a backup."
    )
    with st.form(f"discard-{name}", border=False, clear_on_submit=True):
        people = st.number_input("How many real participants it has", 1, 10**9, None)
        if st.form_submit_button("Discard them") and people:
            backup = keeping.discard_participants(database(), name, people)
            note(f"Discarded. {backup.name} still has their answers.", "good")


def show_log(progress: Progress) -> None:
    lines = (f"{minute(at)}: {what}" for at, what in reversed(progress.changes))
    prose("\n\n".join(lines) or "Nothing has been changed since the study was built.")
