"""The chance of finding a difference, for each comparison."""

from collections.abc import Sequence
from html import escape

import streamlit as st

from study.workbench.chances import Chance

_HEADER = ("Comparison", "Difference", "Power", "What it takes")


def ask_difference() -> float | None:
    return st.number_input(
        "True difference to find",
        min_value=0.01,
        value=None,
        step=0.05,
        placeholder="Half a standard deviation",
        help="In the measure's own units: points of a scale, or 0.2 for 60% against 40%.",
        width=260,
    )


def show_chances(chances: Sequence[Chance]) -> None:
    several = len({each.experiment for each in chances}) > 1

    def row(each: Chance) -> str:
        comparison = f"{f'{each.experiment}, ' * several}{each.measure}: {each.a} against {each.b}"
        power = f"{each.power:.0%}"
        cells = (comparison, f"{each.difference:g}", power, each.advice)
        return "".join(f"<td>{escape(cell)}</td>" for cell in cells)

    header = "".join(f'<th scope="col">{name}</th>' for name in _HEADER)
    rows = "".join(f"<tr>{row(each)}</tr>" for each in chances)
    table = f"<table><thead><tr>{header}</tr></thead><tbody>{rows}</tbody></table>"
    st.html(f'<figure class="tj-table tj-power"><div tabindex="0">{table}</div></figure>')
