"""A screen for the projector: the link as a QR code, what is asked, and the answers so far."""

from html import escape

import segno
import streamlit as st

from pages.parts.links import participant_link
from pages.parts.storage import database
from pages.parts.style import add_style
from pages.parts.text import note, prose
from pages.researcher.frame import choice_bar, chosen_pool, chosen_study, study_screen
from pages.researcher.present.asked import show_asked
from pages.researcher.present.obstacles import entry_obstacle, network_obstacle
from study.fieldwork.progress import progress_of
from study.model.stored import StoredExperiment
from study.model.studies import Study


def show() -> None:
    with study_screen("Present"):
        add_style("projected", "present")
        joining, answering = st.columns([1, 3], gap="medium")
        with answering:
            with choice_bar():
                name = chosen_study()
                simulated = chosen_pool(name, "present")
                progress, link = progress_of(database(), name), participant_link(name)
                experiment = _chosen_experiment(progress.study)
                revealed = bool(experiment.conditions) and _is_revealed(name, experiment, simulated)
            show_asked(name, experiment, simulated, revealed)
        with joining, st.container(key="joining", gap="xsmall"):
            prose("", progress.study.settings.title, level=2)
            _show_code(link)
            listening_on = st.get_option("server.address")
            for obstacle in (entry_obstacle(progress), network_obstacle(link, listening_on)):
                if obstacle:
                    note(obstacle, "warning")


def _chosen_experiment(study: Study) -> StoredExperiment:
    by_name = {each.name: each for each in study.experiments.values()}
    if len(by_name) == 1:
        return next(iter(by_name.values()))
    return by_name[st.selectbox("Experiment", by_name, label_visibility="collapsed", width=200)]


def _is_revealed(name: str, experiment: StoredExperiment, simulated: bool) -> bool:
    revealed, this = (
        st.session_state.setdefault("revealed", set()),
        (name, experiment.name, simulated),
    )
    if this in revealed:
        st.button("Hide the methods", on_click=revealed.discard, args=(this,))
    else:
        st.button("Reveal the methods", type="primary", on_click=revealed.add, args=(this,))
    return this in revealed


def _show_code(link: str) -> None:
    code = segno.make_qr(link, error="m").svg_data_uri(light="white", omitsize=True)
    st.html(
        f'<figure class="tj-qr"><img src="{escape(code)}" alt="A QR code for the link below">'
        f"<figcaption>{escape(link)}</figcaption></figure>"
    )
