"""The instructions and the example that come before each kind of task."""

from functools import partial
from html import escape

import streamlit as st

from pages.participant.actions import Visit
from pages.participant.frame import show_top
from pages.parts.stimuli import show_content
from pages.parts.text import note, paragraphs
from study.fieldwork.participation import Instructions


def show_instructions(visit: Visit, screen: Instructions) -> None:
    task, wording, example = screen.task, screen.settings.wording, screen.task.example
    html = f'<h1 class="tj-heading">{escape(task.title)}</h1>{paragraphs(task.instructions)}'
    if example:
        heading = ": ".join(filter(None, (wording.example, example.heading)))
        html += f'<h2 class="tj-heading">{escape(heading)}</h2>'
    show_top(screen, f"instructions-{screen.trial_id}", html)
    with st.container(key="instructions"):
        if example:
            show_content(example, task, wording, reserved=450)
        if example and example.feedback:
            note(example.feedback)
        if visit.problem:
            note(visit.problem, "problem")
        begin = partial(visit.begin, screen)
        visit.button(wording.start, begin, key=f"confirm-start-{screen.trial_id}", type="primary")
