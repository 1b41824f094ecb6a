"""How wide a label is in Arial and its look-alikes, and where its lines break."""

import re
import unicodedata
from collections.abc import Iterator

FONT_SIZE = 14
LINE_HEIGHT = 17

# Each glyph's advance, rounded up, as a share of the font size.
_WIDTHS = {
    0.23: "ijl'",
    0.28: " !,./:;I[\\]ft|",
    0.34: '()-`r{}"',
    0.50: "Jcksvxyz*^",
    0.56: "#$0123456789?L_abdeghnopqu",
    0.67: "&ABEFKPSTVXYZ+<=>~",
    0.78: "CDGHNOQRUw",
    0.90: "Mm%",
    1.02: "W@—…",
}
_WIDTH_OF = {letter: width for width, letters in _WIDTHS.items() for letter in letters}
_OTHER_WIDTH = 0.7


def width_of(text: str) -> float:
    return FONT_SIZE * sum(map(_advance, text.strip()))


def wrapped(text: str, width: float) -> tuple[str, ...]:
    """The whole text: joined again, the lines are the label."""
    lines = [""]
    for piece in _pieces(" ".join(text.split()), width):
        if lines[-1] and width_of(lines[-1] + piece) > width:
            lines.append("")
        lines[-1] += piece
    return tuple(filter(None, lines))


def _pieces(text: str, width: float) -> Iterator[str]:
    """Words with their spaces. One far too long for a line, as in Chinese, breaks anywhere."""
    for word in re.findall(r"\S+ ?", text):
        yield from word if width_of(word) > max(width, 12 * FONT_SIZE) else [word]


def _advance(letter: str) -> float:
    if unicodedata.combining(letter):
        return 0
    if unicodedata.east_asian_width(letter) in "WF":
        return 1.05
    return _WIDTH_OF.get(unicodedata.normalize("NFD", letter)[0], _OTHER_WIDTH)
