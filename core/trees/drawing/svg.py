"""A layout as SVG. It has no ids, scripts or style sheet, so it can go anywhere."""

from collections.abc import Sequence
from html import escape

from core.trees.drawing.facts import facts
from core.trees.drawing.layout import Arrow, Box, Layout, lay_out
from core.trees.drawing.lettering import FONT_SIZE, LINE_HEIGHT, width_of
from core.trees.tree import Tree

_INK, _LINE, _RELATION = "#1c2733", "#5b6b7b", "#3d4b59"
_FILL, _QUERY_FILL, _QUERY_LINE = "#eef2f6", "#fff3d1", "#8a5a00"
_FONT = "Arial, Helvetica, Liberation Sans, sans-serif"
_STAR = "m0-9 2.6 5.6 6 .7-4.4 4.2 1.2 6-5.4-3-5.4 3 1.2-6-4.4-4.2 6-.7z"
_HEAD = 8


def svg(layout: Layout, description: str = "", width: float = 0) -> str:
    """Drawings given the same `width` come out at the same scale in columns of one size."""
    width = max(width, layout.width)
    left = (layout.width - width) / 2
    # A group for each arc and then each node, by which they can be marked or restyled.
    parts = (*map(_arrow, layout.arrows), *map(_box, layout.boxes))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{_safe(description)}" '
        f'viewBox="{left:.1f} 0 {width:.1f} {layout.height:.1f}" '
        f'width="{width:.0f}" height="{layout.height:.0f}" font-family="{_FONT}" '
        f'font-size="{FONT_SIZE}" text-anchor="middle">'
        f"{''.join(f'<g>{part}</g>' for part in parts)}</svg>"
    )


def svg_of_all(trees: Sequence[Tree], description: str = "") -> str:
    """A cluster or a summary: its trees side by side."""
    left, parts = 0.0, []
    for tree in trees:
        parts.append(f'<g transform="translate({left:.0f})">{svg(lay_out(tree), facts(tree))}</g>')
        left += lay_out(tree).width
    height = max((lay_out(tree).height for tree in trees), default=0)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{left:.0f}" height="{height:.0f}" '
        f'viewBox="0 0 {left:.0f} {height:.0f}">'
        f"<title>{_safe(description)}</title>{''.join(parts)}</svg>"
    )


def _box(box: Box) -> str:
    left, is_class = box.x - box.width / 2, box.node.kind == "class"
    if box.node.query:
        look = f'rx="5" fill="{_QUERY_FILL}" stroke="{_QUERY_LINE}" stroke-width="2"'
    elif is_class:
        look = f'rx="14" fill="#fff" stroke="{_LINE}" stroke-width="1.5" stroke-dasharray="5 3"'
    else:
        look = f'rx="5" fill="{_FILL}" stroke="{_LINE}"'
    star = f'<path d="M{left:.1f} {box.top:.1f}{_STAR}" fill="{_QUERY_LINE}" stroke="#fff"/>'
    top = box.top + (box.height - LINE_HEIGHT * len(box.lines + box.note)) / 2
    return (
        f'<rect x="{left:.1f}" y="{box.top:.1f}" width="{box.width:.1f}" '
        f'height="{box.height:.1f}" {look}/>{star if box.node.query else ""}'
        + _text(box.lines, box.x, top, _INK, italic=is_class)
        + _text(box.note, box.x, top + LINE_HEIGHT * len(box.lines), _QUERY_LINE, italic=True)
    )


def _arrow(arrow: Arrow) -> str:
    (x0, y0), (x1, y1) = arrow.start, arrow.end
    straight = y0 + _HEAD if arrow.lines else y0
    middle = (straight + arrow.bend) / 2
    line = (
        f'<path d="M{x0:.1f} {y0:.1f}V{straight:.1f}C{x0:.1f} {middle:.1f} {x1:.1f} {middle:.1f} '
        f'{x1:.1f} {arrow.bend:.1f}V{y1:.1f}" fill="none" stroke="{_LINE}" stroke-width="1.4"/>'
    )
    if not arrow.lines:
        return line
    tips = [(x1, y1, -_HEAD - 1)] * arrow.downwards + [(x0, y0, _HEAD + 1)] * arrow.upwards
    heads = (
        f'<path d="M{x:.1f} {y:.1f}l-5 {back}h10z" fill="{_RELATION}"/>' for x, y, back in tips
    )
    width = max(map(width_of, arrow.lines))
    return (
        f"{line}{''.join(heads)}"
        f'<rect x="{x1 - width / 2:.1f}" y="{arrow.bend:.1f}" width="{width:.1f}" '
        f'height="{LINE_HEIGHT * len(arrow.lines)}" fill="#fff"/>'
        + _text(arrow.lines, x1, arrow.bend, _RELATION)
    )


def _text(lines: tuple[str, ...], x: float, top: float, colour: str, italic: bool = False) -> str:
    if not lines:
        return ""
    rows = (
        f'<text x="{x:.1f}" y="{top + LINE_HEIGHT * (row + 0.78):.1f}">{_safe(line)}</text>'
        for row, line in enumerate(lines)
    )
    slant = ' font-style="italic"' if italic else ""
    return f'<g fill="{colour}"{slant}>{"".join(rows)}</g>'


def _safe(text: str) -> str:
    """XML cannot hold control characters, even escaped."""
    return escape("".join(letter if letter >= " " else " " for letter in text))
