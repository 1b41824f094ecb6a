"""The study's own keys, by the step that shows them. Any that is not named here is under People."""

import streamlit as st

from pages.researcher.create.bound import Place
from pages.researcher.create.form import show_form
from pages.researcher.create.outcome import show_fault
from study.model.settings import StudySettings
from study.workbench.draft import Draft
from study.workbench.fields import fields_but, fields_of

WORDING = ("title", "language", "welcome", "consent", "thanks", "wording")
SIZE = ("raters_per_item", "trials_per_participant")
PLAN = ("plan",)
OPENING = ("name", "entry")
_WHO = ("entry", "annotators", "overlap")


def show_people(draft: Draft) -> None:
    study = Place(draft.values())
    show_form(study, fields_of(StudySettings, _WHO))
    show_form(study, fields_but(StudySettings, _WHO, WORDING, SIZE, PLAN, OPENING))
    show_fault(draft)


def show_wording(draft: Draft) -> None:
    st.text("Empty a box to get its standard words back. Each task's words are under Questions.")
    show_form(Place(draft.values()), fields_of(StudySettings, WORDING))
    show_fault(draft)
