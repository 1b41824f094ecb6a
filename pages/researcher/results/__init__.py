"""A study's findings, the items and reasons behind them, and every download."""

import streamlit as st

from pages.parts.storage import database
from pages.parts.text import note
from pages.researcher.frame import choice_bar, chosen_pool, chosen_study, study_screen
from pages.researcher.results.downloads import show_downloads
from pages.researcher.results.findings import show_findings
from pages.researcher.results.gate import past_the_gate
from pages.researcher.results.reasons import show_reasons
from pages.researcher.results.tools import chosen_analysis, offer_simulation
from study.fieldwork.progress import has_answers
from study.reporting.review.analysis import Analysis


def _show_findings(analysis: Analysis) -> None:
    if shown := past_the_gate(analysis):
        show_findings(shown)


_TABS = {"Findings": _show_findings, "Reasons": show_reasons, "Downloads": show_downloads}


def show() -> None:
    with study_screen("Results"):
        with choice_bar():
            name = chosen_study()
            answered = has_answers(database(), name)
            simulated = chosen_pool(name, "results", prefer_simulated=not answered)
            if simulated:
                real = "Real has people's answers." if answered else "No person has answered yet."
                note(f"You are looking at simulated answers. {real}")
            offer_simulation(name)
            analysis = chosen_analysis(name, simulated) if simulated or answered else None
        if analysis:
            _show_tabs(analysis)
        else:
            note(
                "No person has answered yet. Share the link from Studies, or try this page on "
                "simulated answers."
            )


def _show_tabs(analysis: Analysis) -> None:
    tabs = st.tabs(list(_TABS), key="tab", on_change="rerun")
    for tab, show_tab in zip(tabs, _TABS.values(), strict=True):
        if tab.open:
            with tab:
                show_tab(analysis)
