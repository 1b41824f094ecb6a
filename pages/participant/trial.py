"""One trial: its stimuli, its questions, and the button that confirms."""

import json
from functools import partial

import streamlit as st

from pages.participant.actions import Visit
from pages.participant.frame import query_line, show_top
from pages.participant.navigation import show_navigation
from pages.participant.questions import ask, height_of
from pages.parts.stimuli import show_content
from pages.parts.text import literal, note, prose
from study.fieldwork.participation import Trial
from study.model.questions.text import MAX_TEXT_LENGTH
from study.model.tasks.answers import CANNOT_JUDGE, is_expected

_FRAME_HEIGHT = 165
"""The pixels taken by all but the drawings and the questions."""


def show_trial(visit: Visit, trial: Trial) -> None:
    wording = trial.settings.wording
    # In every key, so that nothing chosen for one trial can carry over to the next.
    step = f"{trial.trial_id}-{len(trial.moves)}"
    label = trial.task.query_label if trial.task else ""
    show_top(trial, step, query_line(trial.content.heading, label))
    if trial.content.menu:
        show_navigation(visit, trial, trial.content.menu, step)
        return
    extras = 50 * (trial.role == "practice") + 50 * trial.may_abstain
    reserved = _FRAME_HEIGHT + extras + height_of(trial.questions)
    show_content(trial.content, trial.task, wording, reserved)
    with st.form(f"trial-{step}", border=False, enter_to_submit=False):
        _introduce(trial)
        has_feedback = trial.role == "practice" and bool(trial.moves)
        keys = {} if has_feedback else ask(trial.questions, step, wording)
        if visit.problem:
            note(visit.problem, "problem")
        send = partial(visit.answer, trial, keys)
        visit.button(wording.next, send, in_form=True, key=f"confirm-{step}", type="primary")
        if trial.may_abstain:
            _offer_to_abstain(visit, trial, step)


def _introduce(trial: Trial) -> None:
    wording = trial.settings.wording
    if trial.role in ("before", "after"):
        prose("", wording.before if trial.role == "before" else wording.after)
    elif trial.role == "comprehension" and trial.task:
        prose(trial.task.instructions, trial.task.title)
        if trial.moves:
            note(wording.try_again, "problem")
    elif trial.role == "practice" and not trial.moves:
        note(wording.practice)
    elif trial.role == "practice":
        right = is_expected(trial.content.expected, json.loads(trial.moves[0]))
        verdict = wording.practice_right if right else wording.practice_wrong
        note(f"{verdict} {trial.content.feedback}", "good" if right else "plain")


def _offer_to_abstain(visit: Visit, trial: Trial, step: str) -> None:
    wording, key = trial.settings.wording, f"why-{step}"
    with st.expander(literal(wording.cannot_judge)), st.container(key=f"abstain-{step}"):
        st.text_area(
            literal(wording.cannot_judge_why), key=key, height=68, max_chars=MAX_TEXT_LENGTH
        )
        visit.button(wording.skip, partial(visit.answer, trial, {CANNOT_JUDGE: key}), in_form=True)
