"""The instructions and the example that come before each kind of task."""

from functools import partial
from html import escape

import streamlit as st

from pages.participant.actions import Visit
from pages.participant.frame import show_top, start_of
from pages.parts.stimuli import show_content
from pages.parts.text import note, paragraphs
from study.participation import Instructions


def show_instructions(visit: Visit, screen: Instructions) -> None:
    task, wording = screen.task, screen.settings.wording
    show_top(visit, screen)
    with st.container(key="instructions"):
        html = f'<h1 class="tj-heading">{escape(task.title)}</h1>{paragraphs(task.instructions)}'
        start_of(f"instructions-{screen.trial_id}", html)
        if example := task.example:
            heading = ": ".join(filter(None, (wording.example, example.heading)))
            st.html(f'<h2 class="tj-heading">{escape(heading)}</h2>')
            show_content(example, task, wording, reserved=480)
            if example.feedback:
                note(example.feedback)
        if visit.problem:
            note(visit.problem, "problem")
        with st.container(key="confirm"):
            begin = partial(visit.begin, screen)
            visit.button(wording.start, begin, key=f"start-{screen.trial_id}", type="primary")
