"""The list of disagreements and flags, and who mixes up which labels."""

from collections.abc import Sequence

import streamlit as st

from db.rulings import Ruling
from pages.parts.storage import database
from pages.parts.style import add_style
from pages.parts.text import note
from pages.researcher.frame import choice_bar, explaining_errors
from pages.researcher.results.parts import show_table
from pages.researcher.results.ruling import Desk, show_case
from study.analysis.findings.gold import accuracies, mix_ups
from study.reporting.report.people import accuracy_table, confusion_table
from study.reporting.review.analysis import analysis_of
from study.reporting.review.case_table import cases_table
from study.reporting.review.disputes import Case, Docket, docket_of

TAB = "Disagreements"
_OPEN, _SETTLED, _PEOPLE = "Open", "Settled", "Mix-ups and accuracy"
_LISTED = 20


def show_disagreements(name: str, simulated: bool) -> None:
    _show_views(docket_of(database(), name, simulated))


# As a fragment, it makes the list once for all the rulings that follow.
@st.fragment
def _show_views(docket: Docket) -> None:
    scope, find = f"{docket.study.name}-{docket.voters.pool}", "Find an item by its id"
    add_style("rulings")
    with explaining_errors():
        with (bar := choice_bar()):
            views = (_OPEN, _SETTLED, _PEOPLE)
            view = st.segmented_control(
                "Show", views, default=_OPEN, required=True, label_visibility="collapsed"
            )
            wanted = st.text_input(
                find, placeholder=find, key=f"find-{scope}", width=190, label_visibility="collapsed"
            ).strip()
        if view == _PEOPLE and not wanted:
            _show_people(docket)
            return
        ruled = docket.rulings()
        if wanted:
            cases, what, none = docket.found(wanted), "found", f'No item has the id "{wanted}".'
        elif view == _SETTLED:
            cases, what, none = list(ruled), "settled, the latest first", "Nothing is settled yet."
        else:
            cases, what = docket.open_cases(ruled), "open, the worst first"
            none = "No disagreement or flag is open. The gold file is under Downloads."
        desk = st.session_state.setdefault(f"desk-{scope}-{view}-{wanted}", Desk())
        at = desk.turn_to(cases)
        with bar:
            _show_moves(docket, desk, len(cases))
        place = f"{at + 1:,} of {len(cases):,} {what}" if cases else none
        st.text(" · ".join(filter(None, (place, desk.said))))
        _show_cases(docket, desk, cases[at : at + _LISTED], ruled)


def _show_moves(docket: Docket, desk: Desk, count: int) -> None:
    # Not the arrow keys, which also change the tab that has the focus.
    is_last = desk.at + 1 >= count
    st.button("Previous", shortcut="Shift+P", on_click=desk.move, args=(-1,), disabled=not desk.at)
    st.button("Next", shortcut="Shift+N", on_click=desk.move, args=(1,), disabled=is_last)
    st.button(
        "Undo", shortcut="Backspace", on_click=desk.undo, args=(docket,), disabled=not desk.done
    )


def _show_cases(
    docket: Docket, desk: Desk, listed: Sequence[Case], ruled: dict[Case, Ruling]
) -> None:
    items = docket.items({item for item, _ in listed})
    if problem := desk.take_problem():
        note(problem, "problem")
    if listed:
        item, key = listed[0]
        with st.container(border=True, key="case"):
            show_case(docket, desk, items[item], key, ruled)
        show_table(cases_table(listed, items, ruled, first=desk.at + 1))


def _show_people(docket: Docket) -> None:
    analysis = analysis_of(docket.database, docket.study.name, docket.simulated)
    names, experiments = analysis.collected.names, analysis.experiments.values()
    known = [each for answered in experiments for each in accuracies(answered, names)]
    if known:
        show_table(accuracy_table(known))
    else:
        note("For each person's accuracy, give some items their right answer in a column gold.")
    if mixed := [each for answered in experiments for each in mix_ups(answered)]:
        show_table(confusion_table(mixed, names))
    else:
        note("No labels have been mixed up.")
