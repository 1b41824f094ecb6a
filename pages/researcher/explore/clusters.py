"""A keyword query's overview, and how the three methods group the same answers."""

from collections.abc import Sequence
from functools import partial
from html import escape

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from core.klustree import METHOD_NAMES, ClusterSettings
from core.plurals import many
from pages.parts.text import note, prose
from pages.researcher.bench.work import in_worker, worker
from pages.researcher.explore.controls import ask_settings, offer_to_add, show_remarks
from pages.researcher.explore.drawings import choose, offer_file, show_trees
from study.design.experiments.on_answers import FEWEST_ANSWERS
from study.reporting.chart_style import Spec
from study.workbench.cluster_charts import chart_as_svg, curve, dendrogram
from study.workbench.clusters import Clustered, Found, clusterings, find
from study.workbench.data import Data
from study.workbench.terms import Terms

_LEGEND = "Blue branches are clusters. Their number is where the curve is highest."
_GOLDEN_ANGLE = 137.5
"""Hues this far apart stay unlike their neighbours, however many there are."""


def show_overview(data: Data, terms: Terms, bar: DeltaGenerator) -> None:
    groups = _search(data, terms, bar)[0].overview
    left, right = st.columns([2, 3])
    with left.container(key="groups"):
        total = many(sum(len(group.answers) for group in groups), "answer")
        prose("", f"{total} in {many(len(groups), 'group')}", level=2)
        labels = [f"{many(len(trees), 'answer')}: {caption}" for caption, trees in groups]
        at = choose("Group", labels) or 0
    with right.container(gap="xsmall"):
        show_trees(f"Group {at + 1}", *groups[at], range(len(groups[at].answers)))


def show_methods(data: Data, terms: Terms, bar: DeltaGenerator) -> None:
    found, settings = _search(data, terms, bar)
    by_method = in_worker(clusterings, data, terms, settings)
    st.html(_at_a_glance(by_method))
    left, right = st.columns([2, 3])
    with left:
        names = [METHOD_NAMES[each.method] for each in by_method]
        chosen = by_method[choose("Method", names, horizontal=True) or 0]
        labels = [
            f"{many(len(members), 'answer')}: {caption}"
            for members, caption in zip(chosen.clusters, chosen.captions, strict=True)
        ]
        with st.container(height=270, border=True):
            at = choose("Cluster", labels) or 0
    with right.container(key="below-glance", gap="xsmall"):
        trees = [found.answers[index] for index in chosen.clusters[at]]
        show_trees(f"Cluster {at + 1}", chosen.captions[at], trees, chosen.clusters[at])
    if chosen.scores:
        prose(_LEGEND, f"{METHOD_NAMES[chosen.method]}: how the clusters were chosen", level=2)
        charts = {"dendrogram": dendrogram(chosen), "curve": curve(chosen, settings.choose_k)}
        for column, (name, chart) in zip(st.columns(2), charts.items(), strict=True):
            with column:
                _show_chart(chart, f"{chosen.method}-{name}")


def _search(data: Data, terms: Terms, bar: DeltaGenerator) -> tuple[Found, ClusterSettings]:
    with bar:
        settings = ask_settings(ClusterSettings)
    found = in_worker(find, data, terms, settings)
    show_remarks(*found.meanings)
    if not found.answers:
        note("Every keyword has a match, but no tree joins them all. Try fewer keywords.")
        st.stop()
    with bar:
        if len(found.answers) < FEWEST_ANSWERS:
            st.text(f"A study needs {FEWEST_ANSWERS} answers or more.")
        else:
            offer_to_add(data, terms, settings)
    return found, settings


def _at_a_glance(by_method: Sequence[Clustered]) -> str:
    """A row for each method and a box for each cluster. An answer keeps its colour throughout."""
    first = enumerate(by_method[0].clusters)
    hue = {answer: number * _GOLDEN_ANGLE % 360 for number, members in first for answer in members}

    def box(members: Sequence[int], caption: str) -> str:
        answers = " ".join(f'<span style="--hue:{hue[at]}">{at + 1}</span>' for at in members)
        return f'<li title="{escape(caption)}">{answers}</li>'

    rows = (
        f'<tr><th scope="row">{METHOD_NAMES[each.method]}</th>'
        f"<td><ul>{''.join(map(box, each.clusters, each.captions))}</ul></td></tr>"
        for each in by_method
    )
    legend = "The same answers, by rank. A box is a cluster, and the colours follow KlusTree."
    return f'<table class="tj-glance"><caption>{legend}</caption>{"".join(rows)}</table>'


def _show_chart(spec: Spec, name: str) -> None:
    with st.container(gap=None):
        st.vega_lite_chart(spec=spec, theme=None, width="stretch")
        offer_file(partial(worker.run, partial(chart_as_svg, spec)), name, "svg")
