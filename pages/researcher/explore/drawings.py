"""A tree as participants would see it, and the button that downloads it."""

from collections.abc import Callable

import streamlit as st

from core.trees import Tree
from core.trees.drawing import facts, lay_out, svg
from pages.parts.stimuli import show_panels
from study.model.items import Stimulus
from study.model.wording import Wording
from study.reporting.export.file_names import file_stem


def show_drawing(tree: Tree) -> None:
    show_panels([("", Stimulus.of(tree))], Wording())


def offer_download(tree: Tree, name: str) -> None:
    (drawn,) = Stimulus.of(tree).trees
    offer_svg(lambda: svg(lay_out(drawn), facts(drawn)), name)


def offer_svg(draw: Callable[[], str], name: str) -> None:
    """It is drawn only when asked for. The name is unique on the screen."""
    st.download_button(
        "SVG",
        draw,
        f"{file_stem(name)}.svg",
        "image/svg+xml",
        key=f"download-{name}",
        on_click="ignore",
        type="tertiary",
        icon=":material/download:",
    )
