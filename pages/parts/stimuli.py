"""Shows stimuli side by side, in one style and at one scale."""

from collections.abc import Sequence
from html import escape
from itertools import chain, repeat

import streamlit as st

from core.trees import Tree
from core.trees.drawing import facts, lay_out, svg
from pages.parts.text import paragraphs
from study.model.items import Content, Stimulus
from study.model.tasks.task import Task
from study.model.wording import Wording

Panel = tuple[str, Stimulus]
"""A caption, which may be empty, and what stands below it."""


_CAPTION_HEIGHT = 28
_MAY_SCROLL_FROM_WIDTH = 480


def show_content(content: Content, task: Task | None, wording: Wording, reserved: int) -> None:
    captions = chain(task.captions if task else (), repeat(""))
    panels = list(zip(captions, content.stimuli, strict=False))
    if content.reference is None:
        show_panels(panels, wording, reserved)
    else:
        reference = (task.reference_caption if task else "", content.reference)
        show_panels([reference, *panels], wording, reserved, has_reference=True)


def show_panels(
    panels: Sequence[Panel],
    wording: Wording,
    reserved: int = 0,
    has_reference: bool = False,
    beside: Sequence[Tree] = (),
) -> None:
    """Drawings shrink, within reason, to leave `reserved` pixels of the window for the rest.

    They take the same scale as the trees `beside` them, which other calls show.
    """
    if not panels:
        return
    layouts = [*map(lay_out, chain(beside, *(stimulus.trees for _, stimulus in panels)))]
    width = max((layout.width for layout in layouts), default=1)
    height = max((layout.height for layout in layouts), default=1)
    figures = "".join(_figure(caption, stimulus, wording, width) for caption, stimulus in panels)
    reserved += _CAPTION_HEIGHT * any(caption for caption, _ in panels)
    sizes = f"--width:{width:.0f}px;--ratio:{width / height:.3f};--reserved:{reserved}px"
    kind = "tj-panels tj-with-reference" if has_reference else "tj-panels"
    # st.html would strip the SVG. One line of HTML is left alone by Markdown, save for icon names.
    html = f'<section class="{kind}" style="{sizes}">{figures}</section>'
    st.markdown(html.replace(":material", "&#58;material"), unsafe_allow_html=True)


def _figure(caption: str, stimulus: Stimulus, wording: Wording, width: float) -> str:
    words = (wording.searched_for, wording.any_of_a_kind, wording.contains)
    # The keyboard must be able to reach a drawing that scrolls sideways.
    reachable = ' tabindex="0"' if width > _MAY_SCROLL_FROM_WIDTH else ""
    trees = "".join(
        f'<span class="tj-tree"{reachable}>{svg(lay_out(tree), facts(tree, *words), width)}</span>'
        for tree in stimulus.trees
    )
    parts = (
        caption and f"<figcaption>{escape(caption)}</figcaption>",
        trees and f'<span class="tj-trees">{trees}</span>',
        stimulus.image and f'<img src="{escape(stimulus.image)}" alt="{escape(wording.image)}">',
        paragraphs(stimulus.text),
    )
    return f"<figure>{''.join(parts)}</figure>".replace("\n", " ").replace("\r", "")
