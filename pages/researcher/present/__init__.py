"""A screen for the projector: the link as a QR code, and the answers as they come."""

from html import escape

import segno
import streamlit as st

from pages.parts.links import participant_link
from pages.parts.storage import database
from pages.parts.text import note, prose
from pages.researcher.frame import choice_bar, chosen_pool, chosen_study, researcher_screen
from pages.researcher.present.charts import show_tallies
from pages.researcher.present.obstacles import entry_obstacle, network_obstacle
from study.progress import progress_of


def show() -> None:
    with researcher_screen("Present"):
        joining, answering = st.columns([2, 3], gap="large")
        with answering:
            with choice_bar():
                name = chosen_study()
                simulated = chosen_pool(name, "present")
            show_tallies(name, simulated)
        with joining, st.container(key="joining"):
            _show_invitation(name)


def _show_invitation(name: str) -> None:
    progress, link = progress_of(database(), name), participant_link(name)
    obstacles = entry_obstacle(progress), network_obstacle(link, st.get_option("server.address"))
    for obstacle in filter(None, obstacles):
        note(obstacle, "warning")
    code = segno.make_qr(link, error="m").svg_data_uri(light="white", omitsize=True)
    prose("", progress.study.settings.title, level=2)
    st.html(
        f'<figure class="tj-qr"><img src="{escape(code)}" alt="A QR code for the link below">'
        f"<figcaption>{escape(link)}</figcaption></figure>"
    )
