"""A list to choose from, the chosen trees as participants would see them, and their downloads."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import streamlit as st

from core.trees import Tree
from core.trees.drawing import dot, svg_of_all
from pages.parts.stimuli import show_panels
from pages.parts.text import literal, prose
from study.model.items import Stimulus, anonymous
from study.model.wording import Wording
from study.reporting.export.file_names import file_stem

_COLUMNS, _PAGE = 2, 4
_UNSEEN = "\N{ZERO WIDTH SPACE}"
"""Streamlit tells options apart by their labels, and two of ours can be the same."""
_TYPES = {"svg": "image/svg+xml", "dot": "text/vnd.graphviz"}


def choose(name: str, labels: Sequence[str], notes: Sequence[str] = (), **more: Any) -> int | None:
    """The place of the chosen label. Other labels make it another list, which starts afresh."""
    more.setdefault("key", f"choice-{name}-{hash(tuple(labels))}")
    chosen: int | None = st.radio(
        name,
        range(len(labels)),
        format_func=lambda at: literal(labels[at]) + _UNSEEN * labels[:at].count(labels[at]),
        captions=[*map(literal, notes)] or None,
        label_visibility="collapsed",
        width="stretch",
        **more,
    )
    return chosen


def show_trees(name: str, caption: str, trees: Sequence[Tree], numbers: Sequence[int]) -> None:
    """A group or a cluster of answers, a few at a time."""
    pages = math.ceil(len(trees) / _PAGE)
    with st.container(key="heading", horizontal=True, vertical_alignment="center"):
        prose("", name, level=2)
        key = f"page-{hash(tuple(trees))}"
        page = st.pagination(pages, key=key, width=320) if pages > 1 else 1
        offer_downloads(trees, name, caption)
    shown = range(len(trees))[(page - 1) * _PAGE : page * _PAGE]
    columns = (
        column for _ in shown[::_COLUMNS] for column in st.columns(min(len(trees), _COLUMNS))
    )
    for at, column in zip(shown, columns, strict=False):
        with column.container(key=f"card-{at}", border=True, gap="xsmall"):
            with st.container(horizontal=True, vertical_alignment="center"):
                prose("", f"Answer {numbers[at] + 1}", level=3)
                offer_downloads([trees[at]], f"{name} answer {numbers[at] + 1}")
            show_drawing(trees[at])


def show_drawing(tree: Tree) -> None:
    show_panels([("", Stimulus.of(tree))], Wording())


def offer_downloads(trees: Sequence[Tree], name: str, title: str = "") -> None:
    with st.container(horizontal=True, wrap=False, width="content"):
        offer_file(lambda: svg_of_all([*map(anonymous, trees)], title), name, "svg")
        offer_file(partial(dot, trees, title), name, "dot")


def offer_file(draw: Callable[[], str], name: str, suffix: str) -> None:
    """It is drawn only when asked for. The name is unique on the screen."""
    st.download_button(
        suffix.upper(),
        draw,
        f"{file_stem(name)}.{suffix}",
        _TYPES[suffix],
        key=f"download-{name}-{suffix}",
        on_click="ignore",
        type="tertiary",
        icon=":material/download:",
    )
