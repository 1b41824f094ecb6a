"""The part of the monitor that refreshes by itself."""

from collections.abc import Sequence

import streamlit as st

from pages.parts.storage import database
from pages.parts.text import literal, note, prose
from pages.researcher.frame import explaining_errors
from study.fieldwork.progress import Coverage, Person, Progress, progress_of
from study.reporting.report.looks import stopping_notice
from study.reporting.review.analysis import analysis_of

_REFRESH_SECONDS, _LOOK_SECONDS = 5, 30


@st.fragment(run_every=_REFRESH_SECONDS)
def show_live(name: str, simulated: bool) -> None:
    with explaining_errors():
        progress = progress_of(database(), name, simulated)
        _show_counts(progress)
        prose("", "Coverage", level=2)
        for coverage in progress.coverage:
            show_coverage(coverage)
        prose("", "Participants", level=2)
        _show_people(progress.people)
        settings = progress.study.settings
        stalling = (
            f"After {settings.idle_minutes:g} idle minutes a person is stalled, and their "
            "unfinished places go to newcomers once the other work is handed out."
        )
        keeping = "Annotators keep their work for as long as it takes."
        rule = keeping if settings.annotators else stalling
        st.caption(f"This refreshes every {_REFRESH_SECONDS} seconds. {rule}")


@st.fragment(run_every=_LOOK_SECONDS)
def show_stopping(name: str, simulated: bool) -> None:
    with explaining_errors():
        note(stopping_notice(analysis_of(database(), name, simulated).looks))


def _show_counts(progress: Progress) -> None:
    statuses, people = progress.statuses, progress.people
    counts = {
        **{status.capitalize(): statuses[status] for status in ("active", "finished", "stalled")},
        **({"Passed over all": statuses["passed over"]} if statuses["passed over"] else {}),
        "Failed a check": sum(person.failed_checks > 0 for person in people),
        "Excluded": sum(bool(person.excluded) for person in people),
    }
    with st.container(horizontal=True, gap="medium"):
        for label, count in counts.items():
            st.metric(label, f"{count:,}", width="content")


def show_coverage(coverage: Coverage) -> None:
    text = f"**{literal(coverage.experiment)}** · {coverage.answered:,} of {coverage.needed:,}"
    under_way = f", and {coverage.under_way:,} handed out" if coverage.under_way else ""
    st.progress(coverage.answered / max(coverage.needed, 1), f"{text} answers{under_way}")


def _show_people(people: Sequence[Person]) -> None:
    if not people:
        note("Nobody has begun yet. Share the study's link, and people will appear here.")
        return
    rows = [
        {
            "Number": person.label,
            "Status": person.status,
            "Answered": f"{person.answered} of {person.trials}",
            "Failed checks": person.failed_checks,
            "Idle": f"{person.idle_minutes:,} min"
            if person.status in ("active", "stalled")
            else "",
            "Excluded": person.excluded,
        }
        for person in reversed(people)
    ]
    st.dataframe(rows, hide_index=True, key="people")
