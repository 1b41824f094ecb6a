"""The draft's experiments, one at a time: what each runs on, and what that comes to."""

import streamlit as st

from core.errors import InputError
from pages.parts.text import literal, prose
from pages.researcher.create.bound import Place, bound
from pages.researcher.create.form import opened_fold, show_form
from pages.researcher.create.goals import show_goals
from pages.researcher.create.items import POOL_KEYS, show_items
from pages.researcher.create.outcome import show_outcome
from pages.researcher.create.queries import show_data_options, show_queries
from study.design.experiments import KINDS
from study.design.experiments.task_words import TaskWords
from study.workbench.draft import Draft, name_of
from study.workbench.fields import fields_but
from study.workbench.goals import goal_of

_SHOWN_ABOVE = ("kind", "data", "queries", "items", "columns", *POOL_KEYS)


def show(draft: Draft) -> None:
    if st.session_state.get("choosing_goal") or not draft.values()["experiments"]:
        show_goals(draft)
        return
    experiment = chosen_experiment(draft)
    kind = KINDS[experiment["kind"].written]
    has_queries = "queries" in kind.model_fields
    main, outcome = st.container(), st.container()
    with main:
        (show_queries if has_queries else show_items)(draft, experiment)
    if fold := opened_fold("Methods and parameters", experiment.key):
        with fold:
            fields = fields_but(kind, TaskWords.model_fields, _SHOWN_ABOVE)
            fields.sort(key=lambda field: (field.is_plain, field.key == "name"))
            show_form(experiment, fields)
    if has_queries:
        show_data_options(draft, experiment)
    with outcome:
        show_outcome(draft)


def chosen_experiment(draft: Draft) -> Place:
    """Shows the row in which experiments are chosen, added and removed."""
    experiments = Place(draft.values())["experiments"]
    names = [*map(name_of, experiments.written)]
    if not names:
        draft.checked()  # It says that there is none.
    index = min(st.session_state.get("experiment", 0), len(names) - 1)
    experiment, name = experiments[index], literal(names[index])
    kind = str(experiment["kind"].written)
    with st.container(key="experiment", horizontal=True, vertical_alignment="center"):
        prose("", goal_of(kind).aim if kind in KINDS else names[index], level=2)
        if names[1:]:
            tie = bound(
                "experiment-box", index, lambda new: st.session_state.update(experiment=new)
            )
            st.selectbox(
                "Experiment",
                range(len(names)),
                format_func=names.__getitem__,
                width=220,
                label_visibility="collapsed",
                **tie,
            )
        st.button(
            "Add an experiment", icon=":material/add:", type="tertiary", on_click=_choose_goal
        )
        with st.popover("Remove", type="tertiary", key=f"removing-{index}-{name}"):
            st.button(f"Remove {name}", on_click=experiment.write, args=(None,))
    if kind not in KINDS:
        raise InputError("There is no such kind of experiment. Mend it under Study file.")
    return experiment


def _choose_goal() -> None:
    st.session_state.update(choosing_goal=True, step="Experiments")
