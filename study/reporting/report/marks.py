"""The panels that charts are made of, in Vega-Lite: rows of marks, with columns of words beside."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from study.reporting.chart_style import BLUE, GRID, LOW_TO_HIGH, Spec
from study.reporting.report.cells import Interval, printable

_WIDTH, _PHONE_WIDTH, _ROW_HEIGHT = 370, 320, 22
_LETTER_WIDTH, _GAP = 6.6, 14
_INK, _GREY = "#1c2733", "#52606d"
_STYLE = {
    # Every system has one of these, and they are equally wide, so no label outgrows its room.
    "font": "Arial, Helvetica, Liberation Sans, sans-serif",
    "view": {"stroke": None},
    "axis": {"labelFontSize": 12, "titleFontSize": 12, "titleFontWeight": "normal"},
    "axisX": {"gridColor": GRID, "tickCount": 6, "titlePadding": 6, "labelFlush": False},
    "legend": {"orient": "bottom", "labelFontSize": 12, "symbolType": "square", "columns": 7},
    "title": {"anchor": "start", "fontSize": 12, "color": "#9a3412", "offset": -12},
}
_ROW = {"field": "row", "type": "ordinal", "axis": None}


class Point(NamedTuple):
    value: float
    interval: Interval | None
    filled: bool = True


class Column(NamedTuple):
    """Words beside the plot, one for each row."""

    texts: Sequence[str]
    heading: str = ""
    bold: Sequence[bool] = ()
    letters: int = 40
    """A longer text loses its middle, since names tend to differ at their ends."""


class Margins(NamedTuple):
    left: Sequence[Column]
    right: Sequence[Column]
    labels: Sequence[str]
    """Each row in one line, for a phone."""


def figure(panels: Sequence[Spec]) -> Spec:
    layout = panels[0] if len(panels) == 1 else {"vconcat": list(panels)}
    return {**_printable(layout), "background": "white", "config": _STYLE}


def for_a_phone(spec: Spec) -> Spec:
    """The same figure with each row's words above it, which leaves the width to the plot."""

    def fitted(panel: Spec) -> Spec:
        plot = [layer for layer in panel["layer"] if "description" not in layer]
        above = _words(panel["usermeta"]["labels"], 0, dy=-17, limit=_PHONE_WIDTH, fontSize=12)
        size = {"width": _PHONE_WIDTH, "height": 2 * panel["height"]}
        return {**panel, **size, "layer": [*plot, above]}

    spec = (
        {**spec, "vconcat": [*map(fitted, spec["vconcat"])]} if "vconcat" in spec else fitted(spec)
    )
    config = spec["config"]
    narrow = {"legend": config["legend"] | {"columns": 3}, "title": config["title"] | {"offset": 4}}
    return {**spec, "config": config | narrow}


def intervals(
    points: Sequence[Point],
    margins: Margins,
    axis: str,
    reference: float | None = None,
    domain: Interval | None = None,
) -> Spec:
    """A dot and a line for each point, and a dashed line down through them at `reference`."""
    scale = {"domain": list(domain), "clamp": True} if domain else {"zero": False}
    dot = {"type": "point", "size": 80, "stroke": BLUE, "strokeWidth": 2, "opacity": 1}
    fill = {"field": "fill", "type": "nominal", "scale": None}
    x = {"type": "quantitative", "title": axis, "scale": scale}
    return _panel(
        _rows(points),
        margins,
        *([] if reference is None else [_upright_line(reference)]),
        _whiskers(x, BLUE),
        {"mark": dot, "encoding": {"x": x | {"field": "value"}, "y": _ROW, "fill": fill}},
    )


def shares(points: Sequence[Point], margins: Margins, axis: str, even: bool = False) -> Spec:
    """Bars from 0 to 100%. With `even`, a dashed line marks the half."""
    x = {"type": "quantitative", "scale": {"domain": [0, 1]}}
    x |= {"axis": {"title": axis, "format": ".0%", "values": [0, 0.25, 0.5, 0.75, 1]}}
    bar = {"type": "bar", "height": _ROW_HEIGHT - 5, "color": LOW_TO_HIGH[-2]}
    return _panel(
        _rows(points),
        margins,
        {"mark": bar, "encoding": {"x": x | {"field": "value"}, "y": _ROW}},
        _whiskers(x, _INK),
        *([_upright_line(0.5)] if even else []),
    )


def diverging_bars(bars: Sequence[Sequence[int]], margins: Margins, points: Sequence[str]) -> Spec:
    """Each bar has a count per point, and is placed so that the scale's middle is at 0."""
    rows = []
    for row, counts in enumerate(bars):
        parts = [count / sum(counts) for count in counts]
        half, odd = divmod(len(parts), 2)
        edges = list(accumulate(parts, initial=-sum(parts[:half]) - odd * parts[half] / 2))
        rows += [
            {"row": row, "point": point, "from": start, "to": end}
            for point, start, end in zip(points, edges, edges[1:], strict=False)
        ]
    axis = {"title": None, "labelExpr": "format(abs(datum.value), '.0%')"}
    colours = {"domain": list(points), "range": ramp(len(points))}
    encoding = {
        "x": {"field": "from", "type": "quantitative", "axis": axis},
        "x2": {"field": "to"},
        "y": _ROW,
        "color": {"field": "point", "type": "nominal", "scale": colours, "title": None},
    }
    bar = {"type": "bar", "height": _ROW_HEIGHT - 5}
    return _panel(rows, margins, {"mark": bar, "encoding": encoding}, _upright_line(0))


def once(texts: Sequence[str], within: Sequence[object] = ()) -> list[str]:
    """For a column that heads groups of rows: a text that repeats the one above is left out."""
    keys = list(zip(texts, within or texts, strict=True))
    return [text if at == 0 or keys[at] != keys[at - 1] else "" for at, text in enumerate(texts)]


def ramp(count: int) -> list[str]:
    """Colours evenly spaced from low to high."""
    stops = [bytes.fromhex(colour[1:]) for colour in LOW_TO_HIGH]
    colours = []
    for step in range(count):
        along = step * (len(stops) - 1) / (count - 1)
        below = min(int(along), len(stops) - 2)
        channels = zip(stops[below], stops[below + 1], strict=True)
        colours.append("#" + bytes(round(a + (b - a) * (along - below)) for a, b in channels).hex())
    return colours


def _rows(points: Sequence[Point]) -> list[Spec]:
    return [
        {"row": row, "value": value, "fill": BLUE if filled else "white"}
        | dict(zip(("low", "high"), ci or (value, value), strict=True))
        for row, (value, ci, filled) in enumerate(points)
    ]


def _whiskers(x: Spec, colour: str) -> Spec:
    line = {"type": "rule", "color": colour, "strokeWidth": 2}
    return {
        "mark": line,
        "encoding": {"x": x | {"field": "low"}, "x2": {"field": "high"}, "y": _ROW},
    }


def _upright_line(at: float) -> Spec:
    mark = {"type": "rule", "color": "#555555", "strokeDash": [4, 3]}
    return {"data": {"values": [{}]}, "mark": mark, "encoding": {"x": {"datum": at}}}


def _panel(rows: list[Spec], margins: Margins, *plot: Spec) -> Spec:
    beside = ({**layer, "description": "margin"} for layer in _margins(margins))
    # A screen reader gets the caption, and the table with the same figures.
    layers = [{**layer, "mark": {**layer["mark"], "aria": False}} for layer in (*beside, *plot)]
    size = {"width": _WIDTH, "height": _ROW_HEIGHT * len(margins.labels)}
    return {
        "data": {"values": rows},
        **size,
        "layer": layers,
        "usermeta": {"labels": margins.labels},
    }


def _margins(margins: Margins) -> Iterator[Spec]:
    """The column next to the plot's left is set against it. Lines part the first one's groups."""
    left, right = ([c for c in columns if any(c.texts)] for columns in margins[:2])
    edges: list[float] = [0, _WIDTH + _GAP]
    for column in reversed(left):
        edges[0] -= _width(column)
        against = column is left[-1]
        yield from _column(column, -_GAP if against else edges[0], "right" if against else "left")
    for column in right:
        yield from _column(column, edges[1], "left")
        edges[1] += _width(column)
    starts = [{"row": row} for row, text in enumerate(left[0].texts if left[1:] else ()) if text]
    if starts[1:] and len(starts) < len(margins.labels):
        ends = {"x": {"value": edges[0]}, "x2": {"value": edges[1] - _GAP}}
        yield {
            "data": {"values": starts[1:]},
            "mark": {"type": "rule", "color": "#c5ced8"},
            "encoding": {**ends, "y": {**_ROW, "bandPosition": 0, "scale": {"type": "band"}}},
        }


def _column(column: Column, x: float, align: str) -> Iterator[Spec]:
    texts = [_shortened(text, column.letters) for text in column.texts]
    words = _words(texts, x, align=align)
    if x < 0:  # A limit is slow to draw, and the figures on the right need none.
        words["mark"]["limit"] = _width(column) - _GAP / 2
    for row, is_bold in zip(words["data"]["values"], column.bold, strict=False):
        row["bold"] = is_bold
    words["mark"]["fontWeight"] = {"expr": "datum.bold ? 'bold' : 'normal'"}
    yield words
    if column.heading:
        heading = _words([column.heading], x, align=align, color=_GREY, fontSize=12)
        yield heading | {"encoding": heading["encoding"] | {"y": {"value": -9}}}


def _words(texts: Sequence[str], x: float, **style: object) -> Spec:
    return {
        "data": {"values": [{"row": row, "text": text} for row, text in enumerate(texts)]},
        "mark": {"type": "text", "align": "left", "fontSize": 13, "color": _INK, **style},
        "encoding": {"x": {"value": x}, "y": _ROW, "text": {"field": "text", "type": "nominal"}},
    }


def _width(column: Column) -> float:
    texts = (_shortened(text, column.letters) for text in (column.heading, *column.texts))
    # Capitals, bold letters and other scripts are wider than the rest.
    widths = (sum(1.5 if c.isupper() or c > "\u0400" else 1 for c in text) for text in texts)
    return max(widths) * _LETTER_WIDTH * (1.08 if any(column.bold) else 1) + _GAP


def _shortened(text: str, letters: int) -> str:
    half = (letters - 1) // 2
    return text if len(text) <= letters else f"{text[:half]}…{text[-half:]}"


def _printable(value: Any) -> Any:
    """A control character in a label makes vl-convert abort the whole process."""
    if isinstance(value, str):
        return printable(value)
    if isinstance(value, dict):
        return {key: _printable(each) for key, each in value.items()}
    return [_printable(each) for each in value] if isinstance(value, list) else value
