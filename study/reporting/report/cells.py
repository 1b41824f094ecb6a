"""Numbers as people read them, each with its exact value for CSV."""

from typing import NamedTuple

Interval = tuple[float, float]
MISSING = "–"


class Number(NamedTuple):
    text: str
    value: float
    interval: Interval | None = None


Cell = str | int | Number | None


def number(value: float | None, decimals: int = 2, ci: Interval | None = None) -> Number | None:
    return None if value is None else Number(_written(value, ci, decimals), value, ci)


def percent(share: float | None, ci: Interval | None = None, unit: str = "%") -> Number | None:
    return None if share is None else Number(_written(share, ci, 1, 100, unit), share, ci)


def p_value(p: float | None) -> Number | None:
    return None if p is None else Number("< 0.001" if p < 0.001 else f"{p:.3f}", p)


def shown(cell: Cell) -> str:
    if isinstance(cell, Number):
        return cell.text
    if isinstance(cell, int):
        return f"{cell:,}"
    return MISSING if cell is None else cell


def printable(text: str) -> str:
    """With a space for each control character."""
    return "".join(char if char.isprintable() else " " for char in text)


def _written(
    value: float, ci: Interval | None, decimals: int, scale: int = 1, unit: str = ""
) -> str:
    def digits(amount: float) -> str:
        return f"{scale * amount:z,.{decimals}f}".replace("-", "−")

    return digits(value) + unit + (f" [{digits(ci[0])}, {digits(ci[1])}]" if ci else "")
