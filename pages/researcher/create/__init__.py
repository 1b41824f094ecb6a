"""Create: the draft study, from its experiments to its link."""

import streamlit as st

from pages.parts.style import add_style
from pages.researcher.bench.drafts import current_draft, turn_to
from pages.researcher.bench.messages import show_problem
from pages.researcher.bench.work import short_file_names
from pages.researcher.create import (
    experiments,
    opening,
    preview,
    questions,
    settings,
    size,
    study_file,
)
from pages.researcher.create.drafts import show_drafts
from pages.researcher.create.outcome import explaining_faults
from pages.researcher.frame import researcher_screen

_STEPS = {
    "Experiments": experiments.show,
    "Questions": questions.show,
    "People": settings.show_people,
    "Wording": settings.show_wording,
    "Size and power": size.show,
    "Preview": preview.show,
    "Open": opening.show,
    "Study file": study_file.show,
}


def show() -> None:
    with researcher_screen("Create"), short_file_names():
        add_style("workbench", "create")
        turn_to(draft := current_draft())
        st.session_state.setdefault("step", "Experiments")
        with st.container(horizontal=True, horizontal_alignment="distribute"):
            st.segmented_control(
                "Step",
                [*_STEPS],
                required=True,
                key="step",
                label_visibility="collapsed",
                wrap=True,
            )
            show_drafts(draft)
        show_problem()
        if (step := st.session_state["step"]) != "Preview":
            preview.discard()
        with st.container(key=f"step-{[*_STEPS].index(step)}"), explaining_faults():
            _STEPS[step](draft)
