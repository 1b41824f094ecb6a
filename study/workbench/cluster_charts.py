"""How a clustering came about, as Vega-Lite: its dendrogram, and the curve that chose its cut."""

import math
from typing import Any

from study.reporting.chart_style import BLUE, Spec
from study.workbench.clusters import Clustered

_WITHIN, _BETWEEN, _CHOSEN = BLUE, "#8795a3", "#8a5a00"
_MOST_LABELS = 40
_INDEXES = {"calinski-harabasz": "Calinski–Harabasz index", "silhouette": "Silhouette"}


def dendrogram(found: Clustered) -> Spec:
    """Merges within a cluster are dark, and those that the cut undoes are pale."""
    count = len(found.merges) + 1
    leaves = _leaves(found)
    at = {answer: (float(place), 0.0) for place, answer in enumerate(leaves)}
    lines = []
    for made, merge in enumerate(found.merges, count):
        (left, left_y), (right, right_y), y = at[merge.left], at[merge.right], merge.distance
        at[made] = ((left + right) / 2, y)
        colour = _WITHIN if made < 2 * count - len(found.clusters) else _BETWEEN
        ends = ((left, left_y, left, y), (left, y, right, y), (right, right_y, right, y))
        lines += [{"x": x, "y": y, "x2": x2, "y2": y2, "colour": colour} for x, y, x2, y2 in ends]
    axis = {
        "title": "Answers",
        "values": list(range(count)) if count <= _MOST_LABELS else [],
        "labelExpr": f"{[answer + 1 for answer in leaves]}[datum.value]",
        "labelOverlap": False,
        "labelFontSize": 10,
        "grid": False,
    }
    scale = {"domain": [-0.5, count - 0.5], "nice": False}
    encoding = {
        "x": {"field": "x", "type": "quantitative", "axis": axis, "scale": scale},
        "y": {"field": "y", "type": "quantitative", "title": "Distance"},
        "x2": {"field": "x2"},
        "y2": {"field": "y2"},
        "color": {"field": "colour", "type": "nominal", "scale": None},
    }
    mark = {"type": "rule", "strokeWidth": 2, "strokeCap": "round", "aria": False}
    said = f"A dendrogram of {count} answers, cut into {len(found.clusters)} clusters."
    return _chart(said, {"data": {"values": lines}, "mark": mark, "encoding": encoding})


def curve(found: Clustered, index: str) -> Spec:
    """An infinite value, where the members of every cluster are alike, is an ∞ at the top."""
    chosen = len(found.clusters)
    finite = [{"k": k, "score": score} for k, score in found.scores.items() if math.isfinite(score)]
    infinite = [{"k": k} for k, score in found.scores.items() if math.isinf(score)]
    axis = {"title": "Clusters", "format": "d", "tickMinStep": 1, "grid": False}
    scale = {"domain": [1.5, max(found.scores) + 0.5], "nice": False, "zero": False}
    x = {"field": "k", "type": "quantitative", "axis": axis, "scale": scale}
    y = {"field": "score", "type": "quantitative", "title": _INDEXES[index]}
    layers: tuple[tuple[list[Any], Spec, Spec], ...] = (
        ([{"k": chosen}], {"type": "rule", "color": _CHOSEN, "strokeDash": [4, 3]}, {}),
        (finite, {"type": "line", "color": _WITHIN, "point": {"color": _WITHIN}}, {"y": y}),
        (infinite, {"type": "text", "text": "∞", "fontSize": 18}, {"y": {"value": 6}}),
    )
    return _chart(
        f"{_INDEXES[index]} for each number of clusters. It is highest at {chosen}.",
        *(
            {"data": {"values": rows}, "mark": mark | {"aria": False}, "encoding": {"x": x} | more}
            for rows, mark, more in layers
            if rows
        ),
    )


def chart_as_svg(spec: Spec) -> str:
    import vl_convert

    return vl_convert.vegalite_to_svg(spec | {"width": 480})


def _leaves(found: Clustered) -> list[int]:
    """The answers from left to right, so that no lines cross."""
    below = [[answer] for answer in range(len(found.merges) + 1)]
    for merge in found.merges:
        first, second = sorted((below[merge.left], below[merge.right]), key=min)
        below.append(first + second)
    return below[-1]


def _chart(description: str, *layers: Spec) -> Spec:
    axis = {"labelColor": "#3d4b59", "titleColor": "#3d4b59"}
    return {"description": description, "height": 240, "layer": [*layers], "config": {"axis": axis}}
