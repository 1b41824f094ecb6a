"""What the draft comes to: its items, people and minutes, what was left out, and a cheaper way."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import streamlit as st

from core.errors import InputError
from pages.parts.text import note
from pages.researcher.bench.drafts import change
from pages.researcher.bench.messages import show_notices
from pages.researcher.bench.work import in_worker, short_file_names
from pages.researcher.frame import explaining_errors
from study.design.experiments.own_items.columns import Columns
from study.workbench.draft import Draft, UnfinishedError
from study.workbench.draft_build import (
    PAIRS_WHEN_CAPPED,
    DraftBuild,
    Snapshot,
    build_draft,
    cheaper,
)
from study.workbench.fields import fields_of

_LEFT_OUT_SHOWN = 3
_NO_COLUMN = re.compile(r"which to use: columns = \{ (\w+) =")


def show_outcome(draft: Draft) -> None:
    with explaining_faults():
        snapshot = Snapshot.of(draft)
        show_size(build := in_worker(build_draft, snapshot))
        offer_saving(snapshot, build)


def show_fault(draft: Draft) -> None:
    """One that can be seen without the data, on the step where it was made."""
    with explaining_faults(), suppress(UnfinishedError):
        draft.checked()


@contextmanager
def explaining_faults() -> Iterator[None]:
    with explaining_errors(), short_file_names():
        try:
            yield
        except UnfinishedError as error:
            note(str(error))
        except InputError as error:
            # The build's own advice is a line for the study file.
            if not (lacking := _NO_COLUMN.search(str(error))):
                raise
            (role,) = fields_of(Columns, [lacking[1]])
            advice = "Say which it is, in the box above its cells under Experiments."
            if lacking[1] == "text_a":
                advice += " If each method has a column, set those to “Texts of one method”."
            note(f"No column is “{role.label}” yet. {advice}")


def show_size(build: DraftBuild) -> None:
    work = build.workload
    figures = {"Items": work.items, "People needed": work.people, "Minutes each": work.minutes}
    with st.container(key="size", horizontal=True, vertical_alignment="bottom"):
        for label, number in figures.items():
            st.metric(label, f"{number:,}", width="content")
        st.metric("Trials each", work.trials_each, width="content")
        show_notices("Left out or assumed", build.notices)
    if left_out := build.left_out:
        more = len(left_out) - _LEFT_OUT_SHOWN
        note(
            "\n".join([*left_out[:_LEFT_OUT_SHOWN], f"And {more:,} more." * (more > 0)]), "warning"
        )


def offer_saving(snapshot: Snapshot, build: DraftBuild) -> None:
    saving = in_worker(cheaper, snapshot)
    if saving is None:
        return

    def save(draft: Draft) -> None:
        for path, value in saving.changes:
            draft.set(path, value)

    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        note(
            f"The same queries need {saving.workload.people:,} people, not "
            f"{build.workload.people:,}, if each method is judged on a sample of "
            f"{PAIRS_WHEN_CAPPED} pairs of clusters per query."
        )
        st.button("Use the cheaper design", on_click=change, args=(["experiments"], save))
