"""What participants read: the study's own words, each task's, and those of the buttons."""

import streamlit as st

from pages.parts.text import literal
from pages.researcher.create.bound import edit_text
from study.settings import StudySettings
from study.wording import Wording
from study.workbench.draft import Draft
from study.workbench.fields import task_words_of

_LABELS = {"title": "Title", "welcome": "Welcome", "consent": "Consent", "thanks": "Thanks"}


def show(draft: Draft) -> None:
    values = draft.values()
    st.text("Empty a box to get its standard words back. Scales and examples are in the file.")
    for key, label in _LABELS.items():
        standard = StudySettings.model_fields[key].default
        edit_text(draft, (), values, key, label, standard, long=key != "title")
    for index, experiment in enumerate(values["experiments"]):
        name = str(experiment.get("name", experiment.get("kind")))
        with st.expander(f"The task of {literal(name)}"):
            for key, (label, standard) in task_words_of(experiment).items():
                long = key == "instructions"
                edit_text(draft, ("experiments", index), experiment, key, label, standard, long)
    rest = st.expander("Buttons and messages", key="other-words", on_change="rerun")
    written = values["wording"] if isinstance(values.get("wording"), dict) else {}
    with rest:
        for key, standard in Wording() if rest.open else ():
            edit_text(draft, ("wording",), written, key, literal(key), standard, long=False)
