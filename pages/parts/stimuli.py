"""Stimuli side by side, in one style and at one scale, for participants and researchers alike."""

from collections.abc import Sequence
from functools import lru_cache
from html import escape
from itertools import chain, repeat

import streamlit as st

from core.trees import Tree
from core.trees.drawing import facts, lay_out, svg
from pages.parts.markup import formatted
from study.model.items import Content, Stimulus
from study.model.tasks.task import Format, Task
from study.model.wording import Wording

Panel = tuple[str, Stimulus]
"""A caption, which may be empty, and what stands below it."""

_MAY_SCROLL_FROM_WIDTH = 480
_SHORT_TEXT = 200


def content_html(content: Content, task: Task | None, wording: Wording) -> str:
    if task is None:
        return ""
    panels = captioned(content, task.captions)
    return panels_html(panels, wording, reference_of(content, task), format_=task.format)


def captioned(content: Content, captions: Sequence[str]) -> list[Panel]:
    """There may be fewer captions than stimuli."""
    return list(zip(chain(captions, repeat("")), content.stimuli, strict=False))


def reference_of(content: Content, task: Task) -> Panel | None:
    return (task.reference_caption, content.reference) if content.reference else None


def show_panels(
    panels: Sequence[Panel],
    wording: Wording,
    reference: Panel | None = None,
    format_: Format = "plain",
) -> None:
    html = panels_html(panels, wording, reference, format_=format_)
    # st.html would strip the SVG. One line of HTML is left alone by Markdown, save for icon names.
    html = html.replace("\n", "&#10;").replace("\r", "").replace(":material", "&#58;material")
    st.markdown(html, unsafe_allow_html=True)


def panels_html(
    panels: Sequence[Panel],
    wording: Wording,
    reference: Panel | None = None,
    beside: Sequence[Tree] = (),
    format_: Format = "plain",
) -> str:
    """Drawings take the same scale as the trees `beside` them, which other calls show."""
    stimuli = [stimulus for _, stimulus in filter(None, (reference, *panels))]
    if not stimuli:
        return ""
    trees = [tree for stimulus in stimuli for tree in stimulus.trees]
    layouts = [*map(lay_out, (*beside, *trees))]
    width = max((layout.width for layout in layouts), default=1)
    height = max((layout.height for layout in layouts), default=1)

    def figure(panel: Panel, attributes: str = "") -> str:
        caption = panel[0] and f'<figcaption dir="auto">{escape(panel[0])}</figcaption>'
        pane = f'<section class="tj-pane">{_shown(panel[1], wording, width, format_)}</section>'
        return f"<figure{attributes}>{caption}{pane}</figure>"

    classes = {
        "tj-panels": True,
        "tj-several": len(stimuli) > 1 or len(trees) > 1,
        "tj-short": all(
            len(each.text) <= _SHORT_TEXT and "\n" not in each.text for each in stimuli
        ),
    }
    return (
        f'<section class="{" ".join(filter(classes.get, classes))}" '
        f'style="--width:{width:.0f}px;--ratio:{width / height:.3f}">'
        + (figure(reference, ' class="tj-reference"') if reference else "")
        + (
            f'<section class="tj-candidates">{"".join(map(figure, panels))}</section>'
            if panels
            else ""
        )
        + "</section>"
    )


def _shown(stimulus: Stimulus, wording: Wording, width: float, format_: Format) -> str:
    words = (wording.searched_for, wording.any_of_a_kind, wording.contains)
    # The keyboard must be able to reach a drawing that scrolls sideways.
    reachable = ' tabindex="0"' if width > _MAY_SCROLL_FROM_WIDTH else ""
    trees = "".join(
        f'<span class="tj-tree"{reachable}>{_drawing(tree, words, width)}</span>'
        for tree in stimulus.trees
    )
    parts = (
        trees and f'<span class="tj-trees">{trees}</span>',
        stimulus.image and f'<img src="{escape(stimulus.image)}" alt="{escape(wording.image)}">',
        stimulus.text
        and f'<section class="tj-words">{formatted(stimulus.text, format_)}</section>',
    )
    return "".join(parts)


@lru_cache(maxsize=2048)
def _drawing(tree: Tree, words: tuple[str, str, str], width: float) -> str:
    return svg(lay_out(tree), facts(tree, *words), width)
