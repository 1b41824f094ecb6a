"""The closest links above DIV and FREQ, and beside them the drawing of whichever is chosen."""

from collections.abc import Mapping, Sequence

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from core.associations import AssociationSettings
from core.plurals import many
from pages.parts.text import note, prose
from pages.researcher.bench.work import in_worker
from pages.researcher.explore.controls import ask_settings, offer_to_add, show_remarks
from pages.researcher.explore.drawings import choose, offer_downloads, show_drawing
from study.workbench.data import Data
from study.workbench.summaries import Told, summaries
from study.workbench.terms import Terms

_TITLES = {
    "closest": "Closest links",
    "div": "DIV: frequent and varied",
    "freq": "FREQ: most frequent",
}
_AUTHORS = {"paver": "PaVer", "naturalowl-style": "Baseline"}
_NO_VOTE = "With one pattern, DIV and FREQ agree, so there is nothing to ask people."
_KEYS = ("diameter", "min_count", "k", "similar_at", "wpath_base")
_LINKS_IN_VIEW, _LINKS_HEIGHT = 4, 100


def show(data: Data, terms: Terms, bar: DeltaGenerator) -> None:
    with bar:
        settings = ask_settings(AssociationSettings, _KEYS, optional=_KEYS[:2])
    found = in_worker(summaries, data, terms, settings)
    show_remarks(
        *found.meanings,
        f"{many(found.associations, 'association')} of diameter up to {found.settings.diameter} "
        f"give {many(found.patterns, 'pattern')} (least count {found.settings.min_count:,}).",
        _NO_VOTE if found.patterns == 1 else "",
        warnings=found.notices,
    )
    if found.patterns > 1:
        with bar:
            offer_to_add(data, terms, found.settings)
    if lists := {name: told for name, told in found.lists.items() if told}:
        _show_lists(lists)
    else:
        note("Nothing joins these so closely. Change the parameters, or name other entities.")


def _show_lists(lists: Mapping[str, Sequence[Told]]) -> None:
    """One entry of all the lists is chosen at a time."""
    if st.session_state.get("listed") != lists:
        st.session_state.update(listed=lists, chosen=(next(iter(lists)), 0))
    left, right = st.columns([7, 3])
    with left.container(key="lists", gap="xsmall"):
        places = [st.container(), *st.columns(2)]
    for place, name in zip(places, _TITLES, strict=True):
        if name in lists:
            with place.container(gap="xxsmall"):
                _show_list(name, lists[name])
    name, at = st.session_state["chosen"]
    with right.container(key="card-chosen", border=True, gap="xsmall"):
        chosen = lists[name][at]
        show_drawing(chosen.tree)
        offer_downloads([chosen.tree], f"{name} {at + 1}")
        for verbalizer, text in chosen.texts.items():
            prose(text, _AUTHORS.get(verbalizer, verbalizer), level=3)


def _show_list(name: str, entries: Sequence[Told]) -> None:
    key, (chosen_list, at) = f"list-{name}", st.session_state["chosen"]

    def remember() -> None:
        st.session_state["chosen"] = name, st.session_state[key]

    with st.container(horizontal=True, vertical_alignment="center"):
        prose("", f"{_TITLES[name]} ({len(entries)})", level=2)
        offer_downloads([each.tree for each in entries], name, _TITLES[name])
    are_links = name == "closest"
    labels = [("" if are_links else f"{each.count:,} × ") + each.texts["paver"] for each in entries]
    st.session_state[key] = at if chosen_list == name else None
    scrolls = are_links and len(entries) > _LINKS_IN_VIEW
    with st.container(height=_LINKS_HEIGHT if scrolls else "content", border=False):
        choose(_TITLES[name], labels, key=key, index=None, on_change=remember)
