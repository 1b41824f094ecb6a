"""Items, people, minutes, power and the plan, before anyone is asked."""

from contextlib import suppress

import streamlit as st

from core.errors import InputError
from db.database import chosen_location
from pages.parts.storage import database
from pages.researcher.bench.power import ask_difference, show_chances
from pages.researcher.bench.work import in_worker
from pages.researcher.create.bound import Place
from pages.researcher.create.form import opened_fold, show_form
from pages.researcher.create.outcome import explaining_faults, offer_saving, show_size
from pages.researcher.create.settings import PLAN, SIZE, show_settings
from study.fieldwork.progress import has_answers, progress_of
from study.model.settings import StudySettings
from study.model.studies import study_names
from study.workbench.chances import Pilot, chances_of_draft
from study.workbench.draft import Draft
from study.workbench.draft_build import Snapshot, build_draft
from study.workbench.fields import fields_of, offering
from study.workbench.uploads import version_of


def show(draft: Draft) -> None:
    study = Place(draft.values())
    keys, size = st.columns([9, 11], vertical_alignment="bottom")
    with keys:
        show_settings(draft, SIZE)
    power = st.container()
    if fold := opened_fold("The plan: comparisons and exclusions, fixed beforehand", "plan"):
        with fold:
            (plan,) = offering(fields_of(StudySettings, PLAN), _names_to_plan_with(draft))
            show_form(study[plan.key], plan.parts, unfolded=["primary"])
    with power, explaining_faults():
        snapshot = Snapshot.of(draft)
        with size:
            show_size(build := in_worker(build_draft, snapshot))
        offer_saving(snapshot, build)
        if build.compares:
            _show_power(snapshot)


def _show_power(snapshot: Snapshot) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        difference, pilot = ask_difference(), _ask_pilot()
        guide = "" if pilot else " Simulated people give only a guide; a pilot does better."
        st.caption(f"Power is the chance of finding it, after Holm's correction.{guide}")
    show_chances(in_worker(chances_of_draft, snapshot, difference, pilot))


def _ask_pilot() -> Pilot | None:
    answered = [name for name in study_names(database()) if has_answers(database(), name)]
    name = st.selectbox(
        "People vary as in the pilot",
        answered,
        None,
        placeholder="Simulated people",
        help="A study with real answers, whose experiments have the same names as these.",
        disabled=not answered,
        width=260,
    )
    return Pilot(chosen_location(), name, progress_of(database(), name).answered) if name else None


def _names_to_plan_with(draft: Draft) -> dict[str, list[str]]:
    """From the draft without its plan, which is unfinished while it is being written."""
    unplanned = Snapshot(draft.folder, draft.text, version_of(draft.folder)).with_((PLAN, None))
    with suppress(InputError):
        chances = in_worker(chances_of_draft, unplanned)
        conditions = [*dict.fromkeys(name for each in chances for name in (each.a, each.b))]
        return {
            "experiment": [*dict.fromkeys(each.experiment for each in chances)],
            "measure": [*dict.fromkeys(each.measure for each in chances)],
            "a": conditions,
            "b": conditions,
        }
    return {}
