"""The report's texts, tables and charts on the page. What they say is settled in study.report."""

from collections.abc import Sequence
from html import escape
from typing import TypeVar

import streamlit as st

from study.reporting.report import Chart, Table, Text
from study.reporting.report.marks import for_a_phone

T = TypeVar("T")


def show_text(text: Text) -> None:
    label = f"<b>{escape(text.label)}</b> " if text.label else ""
    kind = "tj-note tj-warning" if text.tone == "warning" else f"tj-says tj-says-{text.tone}"
    st.html(f'<p class="{kind}">{label}<span>{escape(text.text)}</span></p>')


def show_table(table: Table) -> None:
    aligned = [' class="tj-number"' if numeric else "" for numeric in table.numeric]

    def row(tag: str, cells: Sequence[str]) -> str:
        pairs = zip(aligned, map(escape, cells), strict=True)
        return "<tr>" + "".join(f"<{tag}{kind}>{cell}</{tag}>" for kind, cell in pairs) + "</tr>"

    body = "".join(row("td", cells) for cells in table.texts)
    st.html(
        f'<figure class="tj-table"><figcaption>{escape(table.legend)}</figcaption>'
        f'<div tabindex="0"><table><thead>{row("th", table.header)}</thead>'
        f"<tbody>{body}</tbody></table></div></figure>"
    )


def show_chart(chart: Chart) -> None:
    # The report's sizes are those of the plot, without its labels.
    spec = {**chart.spec, "autosize": "pad"}
    if "Mobi" in st.context.headers.get("User-Agent", ""):
        spec = for_a_phone(spec)
    st.vega_lite_chart(spec=spec, width="content", theme=None, alt=chart.caption)
    show_text(Text(chart.caption, "note"))


def one_page(entries: Sequence[T], size: int, key: str) -> Sequence[T]:
    """With a control to turn the pages, if there are several."""
    pages = -(-len(entries) // size)
    if pages <= 1:
        return entries
    page = st.pagination(pages, key=f"page-{key}", width=300)
    return entries[(page - 1) * size : page * size]
