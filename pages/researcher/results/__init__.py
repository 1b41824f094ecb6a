"""A study's findings, the items and reasons behind them, and every download."""

import streamlit as st

from pages.parts.storage import database
from pages.parts.style import add_style
from pages.parts.text import note
from pages.researcher.frame import choice_bar, chosen_pool, chosen_study, study_screen
from pages.researcher.results import disagreements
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
        add_style("projected")
        with choice_bar():
            name = chosen_study()
            answered = has_answers(database(), name)
            simulated = chosen_pool(name, "results", prefer_simulated=not answered)
            if simulated and not answered:
                st.text("No person has answered yet.")
            offer_simulation(name)
            # That list must not wait for an analysis, which takes seconds in a large study.
            is_settling = st.session_state.get("tab") == disagreements.TAB
            has_results = simulated or answered
            analysis = chosen_analysis(name, simulated) if has_results and not is_settling else None
        if has_results:
            _show_tabs(name, simulated, analysis)
        else:
            note(
                "No person has answered yet. Share the link from Studies, or try this page on "
                "simulated answers."
            )


def _show_tabs(name: str, simulated: bool, analysis: Analysis | None) -> None:
    findings, *others = _TABS
    labels = [findings, disagreements.TAB, *others]
    for label, tab in zip(labels, st.tabs(labels, key="tab", on_change="rerun"), strict=True):
        if tab.open:
            with tab:
                if analysis:
                    _TABS[label](analysis)
                else:
                    disagreements.show_disagreements(name, simulated)
