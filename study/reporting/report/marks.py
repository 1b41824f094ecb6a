"""The two kinds of panel that the charts are made of, in Vega-Lite."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from study.reporting.chart_style import BLUE, GRID, LOW_TO_HIGH, Spec
from study.reporting.report.cells import Interval, printable

_WIDTH, _PHONE_WIDTH, _ROW_HEIGHT, _LABEL_WIDTH = 460, 320, 24, 280

_STYLE = {
    # Every system has one of these, and they are equally wide, so no label outgrows its room.
    "font": "Arial, Helvetica, Liberation Sans, sans-serif",
    "view": {"stroke": None},
    "axis": {"labelFontSize": 12, "titleFontSize": 12, "titleFontWeight": "normal"},
    "axisX": {"gridColor": GRID, "tickCount": 7, "titlePadding": 8, "labelFlush": False},
    "axisY": {"domain": False, "ticks": False, "labelPadding": 8, "labelLimit": _LABEL_WIDTH},
    "legend": {"orient": "top", "labelFontSize": 12, "symbolType": "square", "columns": 7},
    "title": {"anchor": "end", "fontSize": 12, "color": "#9a3412"},
}


class Point(NamedTuple):
    label: str
    value: float
    interval: Interval | None
    filled: bool = True


def figure(panels: Sequence[Spec]) -> Spec:
    layout = panels[0] if len(panels) == 1 else {"vconcat": list(panels)}
    return {**_printable(layout), "background": "white", "config": _STYLE}


def for_a_phone(spec: Spec) -> Spec:
    """The same figure with each label above its row, which leaves the width to the plot."""

    def fitted(panel: Spec) -> Spec:
        return {**panel, "width": _PHONE_WIDTH, "height": 2 * panel["height"]}

    spec = (
        {**spec, "vconcat": [*map(fitted, spec["vconcat"])]} if "vconcat" in spec else fitted(spec)
    )
    above = {
        "labelAlign": "left",
        "labelPadding": 0,
        "labelOffset": -18,
        "labelLimit": _PHONE_WIDTH,
    }
    config = spec["config"]
    narrow = {"axisY": config["axisY"] | above, "legend": config["legend"] | {"columns": 3}}
    return {**spec, "config": config | narrow}


def intervals(points: Sequence[Point], axis: str, reference: float, scale: int = 1) -> Spec:
    """A dot and a line for each point, and a dashed line down through them at `reference`."""
    rows = [
        {"label": label, "value": scale * value, "fill": BLUE if filled else "white"}
        | dict(zip(("low", "high"), (scale * end for end in ci or (value, value)), strict=True))
        for label, value, ci, filled in points
    ]

    def x(field: str) -> Spec:
        return {"field": field, "type": "quantitative", "title": axis, "scale": {"zero": False}}

    dot = {"type": "point", "size": 70, "stroke": BLUE, "strokeWidth": 2, "opacity": 1}
    fill = {"field": "fill", "type": "nominal", "scale": None}
    line = {"type": "rule", "color": BLUE, "strokeWidth": 2}
    return _panel(
        rows,
        _upright_line(reference),
        {"mark": line, "encoding": {"x": x("low"), "x2": {"field": "high"}, "y": _LABELS}},
        {"mark": dot, "encoding": {"x": x("value"), "y": _LABELS, "fill": fill}},
    )


def diverging_bars(bars: Sequence[tuple[str, Sequence[int]]], points: Sequence[str]) -> Spec:
    """Each bar has a count per point, and is placed so that the scale's middle is at 0."""
    rows = []
    for label, counts in bars:
        shares = [count / sum(counts) for count in counts]
        half, odd = divmod(len(shares), 2)
        edges = list(accumulate(shares, initial=-sum(shares[:half]) - odd * shares[half] / 2))
        rows += [
            {"label": label, "point": point, "from": start, "to": end}
            for point, start, end in zip(points, edges, edges[1:], strict=False)
        ]
    axis = {"title": "Share of ratings", "labelExpr": "format(abs(datum.value), '.0%')"}
    colours = {"domain": list(points), "range": _colours(len(points))}
    encoding = {
        "x": {"field": "from", "type": "quantitative", "axis": axis},
        "x2": {"field": "to"},
        "y": _LABELS,
        "color": {"field": "point", "type": "nominal", "scale": colours, "title": None},
    }
    return _panel(
        rows,
        {"mark": {"type": "bar", "height": _ROW_HEIGHT - 6}, "encoding": encoding},
        _upright_line(0),
    )


_LABELS = {"field": "label", "type": "nominal", "sort": None, "title": None}


def _panel(rows: list[Spec], *layers: Spec) -> Spec:
    height = _ROW_HEIGHT * len({row["label"] for row in rows})
    # A screen reader gets the caption, and the table with the same figures.
    marks = [{**layer, "mark": {**layer["mark"], "aria": False}} for layer in layers]
    return {"data": {"values": rows}, "width": _WIDTH, "height": height, "layer": marks}


def _printable(value: Any) -> Any:
    """A control character in a label makes vl-convert abort the whole process."""
    if isinstance(value, str):
        return printable(value)
    if isinstance(value, dict):
        return {key: _printable(each) for key, each in value.items()}
    return [_printable(each) for each in value] if isinstance(value, list) else value


def _upright_line(at: float) -> Spec:
    mark = {"type": "rule", "color": "#555555", "strokeDash": [4, 3]}
    return {"data": {"values": [{}]}, "mark": mark, "encoding": {"x": {"datum": at}}}


def _colours(count: int) -> list[str]:
    """Evenly spaced along the ramp."""
    stops = [bytes.fromhex(colour[1:]) for colour in LOW_TO_HIGH]
    colours = []
    for step in range(count):
        along = step * (len(stops) - 1) / (count - 1)
        below = min(int(along), len(stops) - 2)
        channels = zip(stops[below], stops[below + 1], strict=True)
        colours.append("#" + bytes(round(a + (b - a) * (along - below)) for a, b in channels).hex())
    return colours
