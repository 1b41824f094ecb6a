"""The three clusterings of a query's answers, side by side."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from core.klustree import ClusterSettings
from core.plurals import many
from core.trees import Tree
from pages.parts.text import note, prose
from pages.researcher.bench.work import in_worker, worker
from pages.researcher.explore.controls import ask_settings, offer_to_add
from pages.researcher.explore.drawings import offer_download, offer_svg, show_drawing
from study.design.experiments.on_answers import FEWEST_ANSWERS
from study.reporting.chart_style import Spec
from study.workbench.cluster_charts import chart_as_svg, curve, dendrogram
from study.workbench.clusters import Clustered, clusterings
from study.workbench.data import Data
from study.workbench.terms import Terms

INVITATION = "Type two or three keywords, or try an example, to see their answers in clusters."
_TITLES = {"lm": "Language models", "ted": "Tree edit distance", "isomorphism": "Isomorphism"}
_LEGEND = "Blue branches are clusters. Their number is where the curve is highest."
_SHOWN_AT_FIRST = 3


def show(data: Data, terms: Terms) -> None:
    settings = ask_settings(ClusterSettings)
    found = in_worker(clusterings, data, terms, settings)
    if not found.answers:
        note("Every keyword has a match, but no tree joins them all. Try fewer keywords.")
        return
    if len(found.answers) < FEWEST_ANSWERS:
        note(f"A study needs {FEWEST_ANSWERS} answers or more. Try broader keywords.")
    else:
        offer_to_add(data, terms, settings)
    for column, clustered in zip(st.columns(3), found.by_method, strict=True):
        with column:
            _show_clustering(clustered, found.answers)
    for clustered in found.by_method:
        if clustered.scores:
            prose(_LEGEND, f"{_TITLES[clustered.method]}: how the clusters were chosen", level=2)
            left, right = st.columns(2)
            with left:
                _show_chart(dendrogram(clustered), f"{clustered.method}-dendrogram")
            with right:
                _show_chart(curve(clustered, settings.choose_k), f"{clustered.method}-curve")


def _show_clustering(found: Clustered, answers: Sequence[Tree]) -> None:
    count = len(found.clusters)
    sizes = f"{many(len(answers), 'answer')} in {many(count, 'cluster')}"
    prose(sizes, _TITLES[found.method], level=2)
    for index in range(min(count, _SHOWN_AT_FIRST)):
        _show_cluster(found, index, answers)
    if count > _SHOWN_AT_FIRST:
        label = many(count - _SHOWN_AT_FIRST, "more cluster")
        rest = st.expander(label, key=f"more-{found.method}", on_change="rerun")
        with rest:
            for index in range(_SHOWN_AT_FIRST, count if rest.open else 0):
                _show_cluster(found, index, answers)


def _show_cluster(found: Clustered, index: int, answers: Sequence[Tree]) -> None:
    members = found.clusters[index]
    with st.container(key=f"card-{found.method}-{index}", border=True, gap="xsmall"):
        prose(found.captions[index], f"Cluster {index + 1}: {many(len(members), 'answer')}", 3)
        drawing = st.container()
        with st.container(horizontal=True, vertical_alignment="center"):
            shown = st.selectbox(
                f"Answer shown of {_TITLES[found.method]}, cluster {index + 1}",
                members,
                format_func=lambda answer: f"Answer {answer + 1}",
                key=f"member-{found.method}-{members}",
                label_visibility="collapsed",
                disabled=len(members) == 1,
                width=140,
            )
            offer_download(answers[shown], f"{found.method} answer {shown + 1}")
        with drawing:
            show_drawing(answers[shown])


def _show_chart(spec: Spec, name: str) -> None:
    with st.container(gap=None):
        st.vega_lite_chart(spec=spec, theme=None, width="stretch")
        offer_svg(partial(worker.run, partial(chart_as_svg, spec)), name)
