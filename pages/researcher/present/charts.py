"""Bars that grow as people answer."""

import streamlit as st

from pages.parts.text import prose
from study.reporting.chart_style import BLUE, GRID, LOW_TO_HIGH, Spec
from study.reporting.review.tallies import Tally

_SHORTEST_AXIS, _ROW_HEIGHTS, _HEIGHT = 10, (20, 40), 160
_LABEL_ROOM = "min(320, windowSize()[0] / 2.2)"


def show_bars(tally: Tally) -> None:
    st.vega_lite_chart(spec=_spec(tally), theme=None, alt=_in_words(tally))
    prose(tally.remark)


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
        "height": {"step": sorted([*_ROW_HEIGHTS, _HEIGHT // max(len(tally.bars), 1)])[1]},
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
