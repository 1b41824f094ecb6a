"""A study's findings, the items and reasons behind them, and every download."""

import streamlit as st

from pages.parts.storage import database
from pages.parts.text import note
from pages.researcher.frame import choice_bar, chosen_pool, chosen_study, researcher_screen
from pages.researcher.results.downloads import show_downloads
from pages.researcher.results.findings import show_findings
from pages.researcher.results.reasons import show_reasons
from study.progress import has_answers
from study.review.analysis import analysis_of

_TABS = {"Findings": show_findings, "Reasons": show_reasons, "Downloads": show_downloads}


def show() -> None:
    with researcher_screen("Results"):
        with choice_bar():
            name = chosen_study()
            answered = has_answers(database(), name)
            simulated = chosen_pool(name, "results", prefer_simulated=not answered)
        if simulated:
            real = (
                "Choose Real for people's answers." if answered else "No person has answered yet."
            )
            note(f"You are looking at simulated answers. {real}", "warning")
        elif not answered:
            note(
                "No person has answered yet. Share the link from Studies. To try this page "
                f"on simulated answers, run: treejury simulate {name} --participants 20"
            )
            return
        analysis = analysis_of(database(), name, simulated)
        for tab, view in zip(
            st.tabs(list(_TABS), key="tab", on_change="rerun"), _TABS.values(), strict=True
        ):
            if tab.open:
                with tab:
                    view(analysis)
