"""What an experiment asks: its questions and scales first, then its other words and its warm-up."""

import streamlit as st

from pages.researcher.bench.work import in_worker
from pages.researcher.create.experiments import chosen_experiment
from pages.researcher.create.form import opened_fold, show_form
from pages.researcher.create.outcome import show_fault
from study.workbench.draft import Draft
from study.workbench.task_fields import task_fields

_ASKING = ("question", "statements", "scale", "scale_from", "ties", "reason", "questions")
_TELLING = ("title", "instructions")


def show(draft: Draft) -> None:
    experiment = chosen_experiment(draft)
    fields = in_worker(task_fields, draft.folder, experiment.written)
    show_form(experiment, [each for each in fields if each.key in _ASKING], unfolded=_ASKING)
    with st.container():
        show_fault(draft)
    folds = {
        "Instructions": [each for each in fields if each.key in _TELLING],
        "Captions, example and practice": [f for f in fields if f.key not in _ASKING + _TELLING],
    }
    for label, inside in folds.items():
        if fold := opened_fold(label, f"{experiment.key}-{label}"):
            with fold:
                show_form(experiment, inside)
