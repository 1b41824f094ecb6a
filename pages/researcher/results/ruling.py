"""One item with everybody's answers, and the keys that settle it."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from core.errors import InputError
from db.errors import StorageError
from db.rulings import Ruling
from pages.parts.stimuli import captioned, reference_of, show_panels
from pages.parts.text import literal, note, prose
from pages.researcher.frame import choice_bar
from study.fieldwork.ruling import FLAGS, NO_GOLD, rule
from study.model.questions import Question
from study.reporting.review.disputes import Case, Disputed, Docket
from study.reporting.review.offers import lists_all, offers, takes_several


@dataclass
class Desk:
    """Where the lead is in a list, and what they can undo."""

    at: int = 0
    done: list[tuple[Case, Ruling | None]] = field(default_factory=list)
    """Each with the ruling that it had before."""
    said: str = ""
    _problem: str = ""
    _shown_at: float = 0
    _return_to: Case | None = None

    def turn_to(self, cases: Sequence[Case]) -> int:
        if case := self._return_to:  # A flagged item is listed under no question.
            self.at = next(
                (cases.index(c) for c in (case, (case[0], FLAGS)) if c in cases), self.at
            )
        self.at, self._return_to = self.at if 0 <= self.at < len(cases) else 0, None
        self._shown_at = time.time()
        return self.at

    def move(self, by: int) -> None:
        self.at += by

    def rule(self, docket: Docket, case: Case, value: str | None, said: str) -> None:
        before = docket.rulings().get(case)
        if self._store(docket, case, value, self._shown_at, said):
            self.done.append((case, before))

    def undo(self, docket: Docket) -> None:
        for case, before in self.done[-1:]:
            value, at = (before.value, before.at) if before else (None, 0)
            if self._store(docket, case, value, at, "Undone"):
                self._return_to = self.done.pop()[0]

    def take_problem(self) -> str:
        problem, self._problem = self._problem, ""
        return problem

    def _store(self, docket: Docket, case: Case, value: str | None, at: float, said: str) -> bool:
        try:
            rule(docket.database, docket.study.name, *case, value, docket.simulated, at)
        except (InputError, StorageError) as error:
            self._problem = str(error)
            return False
        self.said = said
        return True


def show_case(
    docket: Docket, desk: Desk, item: Disputed, key: str, ruled: dict[Case, Ruling]
) -> None:
    def button(label: str, about: str, value: str | None, shortcut: str | None = None) -> None:
        said = "open again" if value is None else item.in_words(about, value)
        # Each item has buttons of its own, so a key that is pressed twice rules on no other.
        st.button(
            literal(label),
            key=f"rule-{item.number}-{about}-{value}",
            shortcut=shortcut,
            on_click=desk.rule,
            args=(docket, (item.number, about), value, f"Last: {item.name}, {said}"),
            wrap=True,
        )

    shown, ruling = st.columns(2, gap="medium")
    with shown:
        _show_item(docket, item)
        for flag in item.flags:
            note(f"Flagged by {flag.name}: {flag.note}")
        if item.flags:
            button("Dismiss the flag", FLAGS, "", "Shift+F")
        if (item.number, FLAGS) in ruled:
            button("Open the flag again", FLAGS, None)
    with ruling:
        if question := _chosen_question(item, key):
            _show_offers(item, question, button)
            if not lists_all(question):
                _ask_for_another(docket, desk, item, question)
            if made := ruled.get((item.number, question.key)):
                note(f"Your ruling: {item.in_words(question.key, made.value)}", "good")
                button("Take the ruling back", question.key, None)


def _show_offers(item: Disputed, question: Question, button: Callable[..., None]) -> None:
    with st.container(horizontal=True, gap="xsmall"):
        for value, shortcut in offers(question, item.values(question.key)):
            words, who = item.in_words(question.key, value), item.who(question.key, value)
            button(f"{words} ({', '.join(who)})" if who else words, question.key, value, shortcut)
        button("No right answer", question.key, NO_GOLD, "Delete")


def _chosen_question(item: Disputed, key: str) -> Question | None:
    questions = item.questions
    if len(questions) < 2:
        question = next(iter(questions.values()), None)
        prose(question.text if question else "")
        return question
    chosen = st.selectbox(
        "Question",
        questions,
        [*questions].index(key) if key else 0,
        lambda each: f"{each}: {questions[each].text}",
        key=f"question-{item.number}-{key}",
        label_visibility="collapsed",
    )
    return questions[chosen]


def _show_item(docket: Docket, item: Disputed) -> None:
    prose(item.content.heading, item.name, level=3)
    if task := item.task:
        panels = captioned(item.content, item.letters or task.captions)
        reference = reference_of(item.content, task)
        show_panels(panels, docket.study.settings.wording, reference, task.format)


def _ask_for_another(docket: Docket, desk: Desk, item: Disputed, question: Question) -> None:
    label, key = "Another answer", f"another-{item.number}-{question.key}"
    box: dict[str, Any] = {"placeholder": label, "label_visibility": "collapsed"}
    with st.form(key, border=False), choice_bar():
        if takes_several(question):
            written = ";".join(st.multiselect(label, question.categories, **box))
        elif question.values and not question.has_score:
            written = st.selectbox(label, question.values, None, **box) or ""
        else:
            written = st.text_input(label, **box)
        pressed = st.form_submit_button("Rule")
    if pressed:
        try:
            value = question.read(written)
        except InputError as error:
            note(str(error), "problem")
            return
        if not value:
            note("Give an answer first.", "problem")
            return
        said = f"Last: {item.name}, {written}"
        desk.rule(docket, (item.number, question.key), value, said)
        st.rerun(scope="fragment")
