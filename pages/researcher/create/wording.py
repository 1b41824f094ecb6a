"""What participants read: the study's own words, each task's, and those of the buttons."""

import streamlit as st

from pages.parts.text import literal, note
from pages.researcher.bench.work import in_worker
from pages.researcher.create.bound import edit_text
from study.model.settings import StudySettings
from study.model.wording import Wording
from study.workbench.draft import Draft, name_of
from study.workbench.fields import standard_words

_LABELS = {"title": "Title", "welcome": "Welcome", "consent": "Consent", "thanks": "Thanks"}
_TASK_LABELS = {
    "title": "Heading",
    "instructions": "Instructions",
    "question": "Question",
    "reason": "Question that asks for a written reason",
}


def show(draft: Draft) -> None:
    values = draft.values()
    st.text("Empty a box to get its standard words back. Scales and examples are in the file.")
    for key, label in _LABELS.items():
        standard = StudySettings.model_fields[key].default
        edit_text(draft, (), values, key, label, standard, long=key != "title")
    experiments = values["experiments"]
    for index, words in enumerate(in_worker(standard_words, draft.folder, experiments)):
        experiment, path = experiments[index], ("experiments", index)
        with st.expander(f"The task of {literal(name_of(experiment))}"):
            if not words:
                note("Its words depend on its items. Give it a readable file under Experiments.")
            for key, standard in words.items():
                long = key == "instructions"
                edit_text(draft, path, experiment, key, _TASK_LABELS[key], standard, long)
    rest = st.expander("Buttons and messages", key="other-words", on_change="rerun")
    written = values["wording"] if isinstance(values.get("wording"), dict) else {}
    with rest:
        for key, standard in Wording() if rest.open else ():
            edit_text(draft, ("wording",), written, key, literal(key), standard, long=False)
