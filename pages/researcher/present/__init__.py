"""A screen for the projector: the link as a QR code, and the answers as they come."""

from html import escape

import segno
import streamlit as st

from pages.parts.links import participant_link
from pages.parts.storage import database
from pages.parts.text import note, prose
from pages.researcher.frame import choice_bar, chosen_pool, chosen_study, study_screen
from pages.researcher.present.charts import show_tallies
from pages.researcher.present.obstacles import entry_obstacle, network_obstacle
from study.fieldwork.progress import progress_of


def show() -> None:
    with study_screen("Present"):
        joining, answering = st.columns([2, 3], gap="large")
        with answering:
            with choice_bar():
                name = chosen_study()
                simulated = chosen_pool(name, "present")
            progress, link = progress_of(database(), name), participant_link(name)
            listening_on = st.get_option("server.address")
            for obstacle in (entry_obstacle(progress), network_obstacle(link, listening_on)):
                if obstacle:
                    note(obstacle, "warning")
            show_tallies(name, simulated)
        with joining, st.container(key="joining"):
            prose("", progress.study.settings.title, level=2)
            _show_code(link)


def _show_code(link: str) -> None:
    code = segno.make_qr(link, error="m").svg_data_uri(light="white", omitsize=True)
    st.html(
        f'<figure class="tj-qr"><img src="{escape(code)}" alt="A QR code for the link below">'
        f"<figcaption>{escape(link)}</figcaption></figure>"
    )
