"""The report itself, with a way from each finding to the items behind it."""

from collections.abc import Sequence

import streamlit as st

from pages.parts.text import literal, prose
from pages.researcher.results.items import show_items
from pages.researcher.results.parts import show_chart, show_table, show_text
from study.analysis.findings.results import ExperimentFindings
from study.reporting.report import Chart, Part, Section, Table, Text
from study.reporting.report.naming import with_names
from study.reporting.report.sentences import sentence
from study.reporting.review.analysis import Analysis


def show_findings(analysis: Analysis) -> None:
    with st.spinner("Working out the findings"):
        report = analysis.report
    named = with_names(analysis.findings, analysis.collected.study).experiments
    experiments = {found.name: found for found in named if found.answers}
    with st.container(key="report", gap="xsmall"):
        for index, part in enumerate(report.parts):
            if isinstance(part, Section):
                with st.container(key=f"section-{index}", border=True, gap="xsmall"):
                    _show_section(analysis, index, part, experiments.get(part.experiment))
            else:
                _show_parts(analysis, [part], None)


# As a fragment, its buttons open the items of the very findings that are on the screen.
@st.fragment
def _show_section(
    analysis: Analysis, index: int, section: Section, found: ExperimentFindings | None
) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        prose("", section.title, level=2)
        if found and st.button("See all items", key=f"all-items-{found.name}"):
            show_items(analysis, found.name, None)
    folds = [part for part in section.parts if isinstance(part, Section)]
    _show_parts(analysis, [part for part in section.parts if not isinstance(part, Section)], found)
    with st.container(key=f"folds-{index}", horizontal=True):
        _show_parts(analysis, folds, found)


def _show_parts(
    analysis: Analysis, parts: Sequence[Part], found: ExperimentFindings | None
) -> None:
    for part in parts:
        match part:
            case Text(tone="finding") if found:
                _show_finding(analysis, part, found)
            case Text():
                show_text(part)
            case Table():
                show_table(part)
            case Chart():
                show_chart(part)
            case Section():
                with st.expander(literal(part.title), type="compact"):
                    _show_parts(analysis, part.parts, found)


def _show_finding(analysis: Analysis, text: Text, found: ExperimentFindings) -> None:
    with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
        show_text(text)
        for index, comparison in enumerate(found.comparisons):
            if comparison.difference is None:
                continue  # There is no finding yet, and several may say so in the same words.
            key = f"compared-items-{index}-{found.name}"
            is_named = comparison.a in text.text and comparison.b in text.text
            if is_named and sentence(comparison) == text.text and st.button("See items", key):
                show_items(analysis, found.name, comparison)
