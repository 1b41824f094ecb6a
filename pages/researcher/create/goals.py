"""Where an experiment starts: with what the researcher has, and wants to do."""

import streamlit as st

from core.xmlsearch import is_document
from pages.parts.text import literal, prose
from pages.researcher.bench.drafts import change
from pages.researcher.bench.files import data_files
from pages.researcher.create.drafts import offer_draft
from pages.researcher.create.form import new_entry
from study.design.experiments import KINDS
from study.workbench.draft import Draft
from study.workbench.draft_data import files_of
from study.workbench.draft_experiments import add_experiment
from study.workbench.fields import fields_of
from study.workbench.goals import Goal, goal_of
from study.workbench.uploads import SAMPLE_DOCUMENT

_HEADINGS = {False: "With a table of your own texts, images or trees", True: "With a graph or XML"}


def show_goals(draft: Draft) -> None:
    with st.container(horizontal=True, horizontal_alignment="distribute"):
        prose("", "What do you want to do?", level=2)
        if draft.values()["experiments"]:
            st.button(
                "Cancel", type="tertiary", on_click=st.session_state.pop, args=("choosing_goal",)
            )
        elif not draft.path.exists():
            for latest in draft.others()[:1]:
                offer_draft(latest, "latest")
    for on_data, column in zip(_HEADINGS, st.columns(2), strict=True):
        with column.container(key=f"goals-{on_data}", gap="xxsmall"):
            st.caption(_HEADINGS[on_data])
            for goal in map(goal_of, KINDS):
                if bool(goal.sample) == on_data:
                    label = f"**{literal(goal.aim)}** {literal(goal.how)}"
                    key = f"goal-{goal.kind}"
                    st.button(label, key=key, width="stretch", on_click=_start, args=(goal,))


def _start(goal: Goal) -> None:
    def add(draft: Draft) -> None:
        add_experiment(draft, goal.kind, _data_at_hand(draft, goal) if goal.sample else ())
        index = len(draft.values()["experiments"]) - 1
        for field in fields_of(KINDS[goal.kind], ["questions"]):
            if field.required:
                draft.set(["experiments", index, field.key, 0], new_entry(field.parts[0], ()))
        st.session_state.update(choosing_goal=False, experiment=index)

    change(["experiments", -1, "kind"], add)


def _data_at_hand(draft: Draft, goal: Goal) -> list[str]:
    """The latest that suits it: another experiment's, or Explore's, or else the demo's."""
    values, uploaded = draft.values(), {*data_files()}
    used = [files_of(values, each) for each in reversed(values["experiments"])]
    for files in [*used, st.session_state.get("files", [])]:
        if files and {*files} <= uploaded:
            is_xml = is_document(draft.folder.uploads / files[0])
            if is_xml == (goal.sample == SAMPLE_DOCUMENT):
                return files
    return [goal.sample]
