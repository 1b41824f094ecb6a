"""The report and the exports. A file is made only when its button is pressed."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from pages.parts.text import prose
from study.reporting.export.files import payees_of
from study.reporting.review import downloads
from study.reporting.review.analysis import Analysis


def show_downloads(analysis: Analysis) -> None:
    stem = f"{analysis.name}-simulated" if analysis.simulated else analysis.name

    def offer(label: str, file: str, make: Callable[[Analysis], bytes], about: str) -> None:
        with st.container(horizontal=True, vertical_alignment="center"):
            content = partial(make, analysis)
            st.download_button(label, content, f"{stem}-{file}", on_click="ignore", width=240)
            prose(about)

    offer(
        "Download the report",
        "report.html",
        downloads.report_file,
        "The findings as one HTML file, which opens anywhere.",
    )
    offer(
        "Download the tables",
        "tables.zip",
        downloads.tables_archive,
        "Every table of the report as LaTeX, Markdown and CSV.",
    )
    offer(
        "Download the findings",
        "findings.json",
        downloads.findings_file,
        "Every number as JSON, for scripts.",
    )
    offer(
        "Download the reasons",
        "reasons.csv",
        downloads.reasons_file,
        "The written reasons with your tags, as CSV.",
    )
    if any(each.task.judged for each in analysis.collected.study.experiments.values()):
        for file, about in (
            ("gold.csv", "A value for each id and question, with your own columns."),
            ("gold.jsonl", "The same rows as JSON, one on each line."),
        ):
            offer(f"Download {file}", file, partial(downloads.gold_file, file=file), about)
    offer(
        "Download the data",
        "data.zip",
        downloads.export_archive,
        "answers.csv, the items, the participants, flags, a codebook, and TREC files for rankings.",
    )
    if payees_of(analysis.database, analysis.collected):
        offer(
            "Download identified data",
            "identified-data.zip",
            partial(downloads.export_archive, outside_ids=True),
            "The same, with the panel's identifiers. It names people, so do not share it.",
        )
