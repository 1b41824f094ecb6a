"""The study's own keys, by the step that shows them. Any that is not named here is under People."""

from collections.abc import Sequence

import streamlit as st

from pages.researcher.create.bound import Place
from pages.researcher.create.form import show_form
from pages.researcher.create.outcome import show_fault
from study.model.settings import StudySettings
from study.workbench.draft import Draft
from study.workbench.fields import fields_but
from study.workbench.task_fields import study_fields

WORDING = ("title", "language", "welcome", "consent", "thanks", "wording", "method_names")
SIZE = ("raters_per_item", "trials_per_participant")
PLAN = ("plan",)
OPENING = ("name", "entry")
_WHO = ("entry", "annotators", "overlap")


def show_settings(draft: Draft, keys: Sequence[str]) -> None:
    values = draft.values()
    show_form(Place(values), study_fields(values, keys))


def show_people(draft: Draft) -> None:
    show_settings(draft, _WHO)
    rest = fields_but(StudySettings, _WHO, WORDING, SIZE, PLAN, OPENING)
    show_settings(draft, [field.key for field in rest])
    show_fault(draft)


def show_wording(draft: Draft) -> None:
    st.text("Empty a box to get its standard words back. Each task's words are under Questions.")
    show_settings(draft, WORDING)
    show_fault(draft)
