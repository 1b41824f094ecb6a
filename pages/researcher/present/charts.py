"""Bars that grow as people answer."""

import streamlit as st

from core.plurals import many
from pages.parts.storage import database
from pages.parts.text import note, prose
from pages.researcher.frame import explaining_errors
from study.reporting.chart_style import BLUE, GRID, LOW_TO_HIGH, Spec
from study.reporting.review.analysis import analysis_of
from study.reporting.review.tallies import Tally

_REFRESH_SECONDS = 3
_SHORTEST_AXIS, _ROW_HEIGHT = 10, 36
_LABEL_ROOM = "min(320, windowSize()[0] / 2.2)"


@st.fragment(run_every=_REFRESH_SECONDS)
def show_tallies(name: str, simulated: bool) -> None:
    with explaining_errors():
        tallies = analysis_of(database(), name, simulated).tallies
        if simulated:
            note("These answers are simulated. They are no evidence for any method.", "warning")
        elif not any(tally.answers for tally in tallies):
            note("The bars fill as people scan the code and answer.")
        noun = "simulated answer" if simulated else "answer"
        for tally in tallies:
            prose("", f"{tally.title} · {many(tally.answers, noun)}", level=2)
            st.vega_lite_chart(spec=_spec(tally), theme=None, alt=_in_words(tally))
        st.caption("These are plain counts. Results says whether a difference is more than chance.")


def _spec(tally: Tally) -> Spec:
    rows = [
        {"label": label, "segment": segment, "order": order, "count": count}
        for label, counts in tally.bars.items()
        for order, (segment, count) in enumerate(zip(tally.segments, counts, strict=True))
    ]
    # With room to spare, the first answer is a short bar and not a full one.
    longest = max([_SHORTEST_AXIS, *map(sum, tally.bars.values())])
    divided = len(tally.segments) > 1
    colours = {"scheme": list(LOW_TO_HIGH)} if divided else {"range": [BLUE]}
    return {
        "data": {"values": rows},
        "mark": "bar",
        "height": {"step": _ROW_HEIGHT},
        "encoding": {
            "y": {"field": "label", "type": "nominal", "sort": None, "title": None},
            "x": {
                "field": "count",
                "type": "quantitative",
                "title": None,
                "scale": {"domain": [0, longest], "nice": True},
                "axis": {"format": "d", "tickMinStep": 1, "tickCount": 5},
            },
            "order": {"field": "order"},
            "color": {
                "field": "segment",
                "type": "ordinal",
                "scale": {"domain": list(tally.segments), **colours},
                "legend": {"orient": "top", "title": None} if divided else None,
            },
        },
        "config": {
            "view": {"stroke": None},
            "axis": {"labelFontSize": 16, "gridColor": GRID},
            "axisY": {"ticks": False, "labelPadding": 8, "labelLimit": {"expr": _LABEL_ROOM}},
            "legend": {"labelFontSize": 14, "symbolType": "square", "columnPadding": 4},
        },
    }


def _in_words(tally: Tally) -> str:
    return "; ".join(
        f"{label}: " + ", ".join(f"{n} × {s}" for s, n in zip(tally.segments, counts, strict=True))
        for label, counts in tally.bars.items()
    )
