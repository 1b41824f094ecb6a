"""Create: the draft study, from its experiments to its link."""

import streamlit as st

from pages.parts.style import add_style
from pages.researcher.bench.messages import show_problem
from pages.researcher.bench.work import folder, short_file_names
from pages.researcher.create import experiments, opening, preview, size, study_file, wording
from pages.researcher.frame import researcher_screen
from study.workbench.draft import Draft

_STEPS = {
    "Experiments": experiments.show,
    "Wording": wording.show,
    "Size and power": size.show,
    "Preview": preview.show,
    "Open": opening.show,
    "Study file": study_file.show,
}


def show() -> None:
    with researcher_screen("Create"), short_file_names():
        add_style("workbench")
        step = st.segmented_control(
            "Step",
            [*_STEPS],
            default="Experiments",
            required=True,
            key="step",
            label_visibility="collapsed",
            wrap=True,
        )
        show_problem()
        if step != "Preview":
            preview.discard()
        with st.container(key=f"step-{[*_STEPS].index(step)}"):
            _STEPS[step](Draft(folder()))
