"""How a study is going. It never tells which condition is ahead, which might sway a decision."""

import streamlit as st

from pages.parts.storage import database
from pages.parts.text import note
from pages.researcher.frame import (
    choice_bar,
    chosen_pool,
    chosen_study,
    explaining_errors,
    study_screen,
)
from pages.researcher.monitor import controls, team
from pages.researcher.monitor.live import show_live, show_stopping
from study.fieldwork.progress import progress_of


def show() -> None:
    with study_screen("Monitor"):
        with choice_bar():
            name = chosen_study()
            simulated = chosen_pool(name, "monitor")
        if simulated:
            note("These participants are simulated. They take no real person's place.", "warning")
        progress = progress_of(database(), name, simulated)
        watching, acting = st.columns([2, 1], gap="large")
        with watching:
            if progress.study.settings.plan.looks > 1 and progress.study.row.state != "closed":
                show_stopping(name, simulated)
            show_live(name, simulated)
        with acting:
            with explaining_errors():
                controls.show_state(progress.study)
            if has_team := bool(progress.study.settings.annotators):
                with st.expander("Annotators and their links"), explaining_errors():
                    team.show(name)
            with st.expander("Exclude someone"), explaining_errors():
                controls.show_exclusions(progress, simulated)
            if not has_team:
                with st.expander("Invitation links"), explaining_errors():
                    controls.show_invitations(name)
                with st.expander("Pay list"), explaining_errors():
                    controls.show_pay_list(name)
            with st.expander("Discard a trial run"), explaining_errors():
                controls.show_discard(name)
            with st.expander("Log of changes"):
                controls.show_log(progress)
