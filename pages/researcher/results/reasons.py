"""Written reasons: reading them, tagging them, and the count of each tag."""

from collections.abc import Sequence

import streamlit as st

from core.errors import InputError
from db.errors import StorageError
from pages.parts.text import note, prose
from pages.researcher.frame import choice_bar, explaining_errors
from pages.researcher.results.parts import one_page, show_table, show_text
from study.reporting.report import Text
from study.reporting.review.analysis import Analysis
from study.reporting.review.responses import Response, responses_with_reasons
from study.reporting.review.tags import Tags, set_tags, tag_counts, tags_of

_PAGE_SIZE = 10


def show_reasons(analysis: Analysis) -> None:
    found = {
        name: responses_with_reasons(each, analysis.collected.study.method_names(name))
        for name, each in analysis.experiments.items()
    }
    if written := {name: reasons for name, reasons in found.items() if reasons}:
        _show_tagging(analysis, written)
    else:
        note(
            "There is no written reason yet. They come from tasks that ask why, such as "
            'summary-choice, and from "cannot judge". Until then, read the findings.'
        )


# As a fragment, it works out no findings while tagging, and new answers do not move the list.
@st.fragment
def _show_tagging(analysis: Analysis, written: dict[str, list[Response]]) -> None:
    with explaining_errors():
        tags = tags_of(analysis.database, analysis.name, analysis.simulated)
        known = sorted({tag for of_one in tags.values() for tag in of_one})
        listed, counted = st.columns([2, 1], gap="large")
        with listed, choice_bar():
            experiment = st.selectbox("Experiment", list(written), width=220)
            reasons = written[experiment]
            wanted = st.selectbox("With the tag", known, None, placeholder="Any or none", width=180)
            chosen = [each for each in reasons if not wanted or wanted in _on(each, tags)]
            page = one_page(chosen, _PAGE_SIZE, f"{analysis.name}-{experiment}-{wanted}")
        with counted:
            _show_counts(reasons, tags, analysis.simulated)
        with listed, st.container():
            if not page:
                note("No reason here has that tag. Choose another tag or experiment.")
            for each in page:
                _show_reason(analysis, each, _on(each, tags), known)


def _on(reason: Response, tags: Tags) -> Sequence[str]:
    return tags.get((reason.participant, reason.position), ())


def _show_counts(reasons: Sequence[Response], tags: Tags, simulated: bool) -> None:
    tagged = sum(bool(_on(each, tags)) for each in reasons)
    noun = "simulated reasons" if simulated else "reasons"
    prose(f"Tagged so far: {tagged:,} of {len(reasons):,} {noun}.", "Tags", level=2)
    if tagged:
        show_table(tag_counts(reasons, tags))
    else:
        note("Type a word beside a reason and press Enter. The tags are counted here.")


def _show_reason(
    analysis: Analysis, reason: Response, own: Sequence[str], known: list[str]
) -> None:
    key = f"tags-{analysis.name}-{analysis.simulated}-{reason.participant}-{reason.position}"

    def store() -> None:
        tags = st.session_state[key]
        try:
            set_tags(analysis.database, analysis.name, reason, tags, analysis.simulated)
        except (InputError, StorageError) as error:
            st.session_state[f"problem-{key}"] = str(error)

    with st.container(border=True):
        said, tagging = st.columns([3, 2])
        with said:
            prose(reason.reason)
            about = f"chose {reason.about} ({reason.seen_as})" if reason.seen_as else reason.about
            facts = (
                f"Participant {reason.participant}",
                about,
                reason.query,
                f"item {reason.item}",
            )
            show_text(Text(" · ".join(filter(None, facts)), "note"))
        st.session_state[key] = list(own)  # The database decides, whatever another tab has done.
        tagging.multiselect(
            f"Tags for participant {reason.participant} on item {reason.item}",
            known,
            key=key,
            on_change=store,
            accept_new_options=True,
            placeholder="Add a tag",
            label_visibility="collapsed",
        )
        if problem := st.session_state.pop(f"problem-{key}", ""):
            note(problem, "problem")
