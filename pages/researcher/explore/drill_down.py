"""From an XML query's collections to classes, patterns and results, and back."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from html import escape
from textwrap import shorten

import streamlit as st

from core.plurals import many
from core.xmlsearch import Match, XmlSettings
from pages.parts.text import note, prose
from pages.researcher.bench.work import in_worker
from pages.researcher.explore.controls import ask_settings, offer_to_add
from pages.researcher.explore.drawings import offer_download, show_drawing
from study.workbench.data import Data
from study.workbench.drill_down import LEVELS, PAGE, Group, Page, Place, Search, page_at
from study.workbench.terms import Terms

INVITATION = "Type two or three keywords: words of the document, or names of its elements."
_COLUMNS, _LONGEST_TEXT = 3, 300


def show(data: Data, terms: Terms) -> None:
    search = Search(data, terms, ask_settings(XmlSettings, ["diversify"]))
    if st.session_state.get("searched") != search:
        st.session_state.update(searched=search, trail=[Place()])
    place = st.session_state["trail"][-1]
    page = in_worker(page_at, search, place)
    target = {"target": page.pattern.outline} if page.pattern else {}
    offer_to_add(data, terms, search.settings, **target)
    _show_trail(page)
    if page.pattern:
        _show_results(page.pattern, page.results, place.start)
    else:
        _show_groups(page.groups, place)
    _show_paging(page, place)
    if page.folded:
        if not page.length:
            note("These keywords meet only at the document's root. Try some that belong together.")
        label = f"Show {many(page.folded, 'collection')} joined only at the root"
        st.button(label, on_click=_enter, args=(Place(at_root=True),))


def _show_trail(page: Page) -> None:
    trail = st.session_state["trail"]
    with st.container(key="trail", horizontal=True, vertical_alignment="center", gap="xsmall"):
        for depth, place in enumerate(trail[:-1], 1):
            name = _name(place)
            st.button(name, icon=":material/arrow_back:", on_click=_go_back, args=(depth,))
        prose("" if trail[1:] else f"{_counted(page.counts)}.", _name(trail[-1]), level=2)


def _name(place: Place) -> str:
    if not place.path:
        return "Joined only at the root" if place.at_root else "Collections"
    return f"{LEVELS[len(place.path) - 1].capitalize()} {place.path[-1] + 1:,}"


def _show_groups(groups: Sequence[Group], place: Place) -> None:
    for first in range(0, len(groups), _COLUMNS):
        for column, group in zip(st.columns(_COLUMNS), groups[first:], strict=False):
            inside = Place((*place.path, group.position))
            with column.container(key=f"card-{group.position}", border=True, gap="xsmall"):
                prose(_counted(group.counts), _name(inside), level=3)
                _show_pattern(group)
                with st.container(horizontal=True, vertical_alignment="center"):
                    st.button(f"Open {_name(inside).lower()}", on_click=_enter, args=(inside,))
                    offer_download(group.tree, _name(inside))


def _show_pattern(group: Group) -> None:
    show_drawing(group.tree)
    st.code(group.outline, language=None, wrap_lines=True)


def _show_results(pattern: Group, results: Sequence[Sequence[Match]], start: int) -> None:
    left, right = st.columns([1, 2])
    with left.container(key="card-pattern", border=True, gap="xsmall"):
        _show_pattern(pattern)
        st.text("A study file can give this outline as a query's target.")
        offer_download(pattern.tree, "pattern")
    rows = "".join(
        f"<tr><th scope='row'>{number:,}</th><td>{''.join(map(_line, _in_order(found)))}</td></tr>"
        for number, found in enumerate(results, start + 1)
    )
    head = "<tr><th scope='col'>Result</th><th scope='col'>Where the keywords are</th></tr>"
    right.html(f"<table class='tj-matches'><thead>{head}</thead><tbody>{rows}</tbody></table>")


def _in_order(matches: Sequence[Match]) -> list[tuple[int, str, str]]:
    return sorted({(match.line, match.label, match.text) for match in matches})


def _line(match: tuple[int, str, str]) -> str:
    line, label, text = match
    said = escape(shorten(text, _LONGEST_TEXT, placeholder="…"))
    return f"<p><small>line {line:,}</small> <code>&lt;{escape(label)}&gt;</code> {said}</p>"


def _show_paging(page: Page, place: Place) -> None:
    if page.length <= PAGE:
        return
    last = min(place.start + PAGE, page.length)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button("Previous", on_click=_turn, args=(place, -PAGE), disabled=not place.start)
        st.button("More", on_click=_turn, args=(place, PAGE), disabled=last == page.length)
        st.text(f"{place.start + 1:,} to {last:,} of {page.length:,}")


def _counted(counts: Mapping[str, int]) -> str:
    return ", ".join(many(count, level) for level, count in counts.items())


def _enter(place: Place) -> None:
    if place != (trail := st.session_state["trail"])[-1]:
        trail.append(place)


def _go_back(depth: int) -> None:
    del st.session_state["trail"][depth:]


def _turn(place: Place, by: int) -> None:
    st.session_state["trail"][-1] = replace(place, start=place.start + by)
