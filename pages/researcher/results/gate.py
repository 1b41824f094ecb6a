"""What stands in the verdicts' place while answers are still coming in."""

import streamlit as st

from pages.parts.text import note, prose
from pages.researcher.monitor.live import show_coverage
from pages.researcher.results.parts import show_table, show_text
from study.fieldwork.progress import progress_of
from study.reporting.report import Table, Text
from study.reporting.report.outline import data_quality
from study.reporting.review.analysis import Analysis, looked_at


def past_the_gate(analysis: Analysis) -> Analysis | None:
    """The analysis, with this look in its log. None if the gate is shown instead."""
    if analysis.simulated or not analysis.collected.study.compares:
        return analysis
    database, name = analysis.database, analysis.name
    progress, opened = progress_of(database, name), st.session_state.setdefault("looking", set())
    is_complete = progress.answered >= progress.needed or not analysis.collected.collecting
    if is_complete or name in opened:
        return looked_at(analysis)
    note(
        "The verdicts wait until the planned answers are in, or the study is closed. To stop "
        "once a result looks good makes a false finding several times as likely. If you look now, "
        "the report's methods will say so."
    )
    st.button("Show the verdicts now", on_click=opened.add, args=(name,))
    prose("", "Progress", level=2)
    for coverage in progress.coverage:
        show_coverage(coverage)
    prose("", "Data quality", level=2)
    for part in data_quality(analysis.findings):
        if isinstance(part, Text):
            show_text(part)
        elif isinstance(part, Table):
            show_table(part)
    return None
