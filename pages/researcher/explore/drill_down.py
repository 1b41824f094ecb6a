"""From an XML query's groups to collections, classes, patterns and results, and back."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from html import escape
from textwrap import shorten

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from core.plurals import many
from core.xmlsearch import Match, XmlSettings
from pages.parts.text import note, prose
from pages.researcher.bench.work import in_worker
from pages.researcher.explore.controls import ask_settings, offer_to_add, show_remarks
from pages.researcher.explore.drawings import choose, offer_downloads, show_drawing
from study.workbench.data import Data
from study.workbench.drill_down import LEVELS, PAGE, Entry, Page, Place, Search, page_at, top_level
from study.workbench.terms import Terms, join_terms

_COLUMNS, _LONGEST_TEXT = 3, 300


def show(data: Data, terms: Terms, bar: DeltaGenerator) -> None:
    with bar:
        search = Search(data, terms, ask_settings(XmlSettings, ["diversify"]))
    groups, counts = in_worker(top_level, search)
    with bar:
        show_remarks(f"{join_terms(terms)}: {_counted(counts)}.")
    left, right = st.columns([1, 3])
    with left:
        prose("", "Where the keywords meet", level=2)
        paths, sizes = [g.path.replace("/", " / ") for g in groups], [g.description for g in groups]
        group = groups[choose("Group", paths, sizes) or 0]
    if st.session_state.get("searched") != (search, group):
        st.session_state.update(searched=(search, group), trail=[Place()])
    place = st.session_state["trail"][-1]
    page = in_worker(page_at, search, group, place)
    with bar:
        target = {"target": page.pattern.outline} if page.pattern else {}
        offer_to_add(data, terms, search.settings, **target)
    with right.container(gap="xsmall"):
        if group.at_root and not groups[1:]:
            note("These keywords meet only at the document's root. Try some that belong together.")
        with st.container(key="trail", horizontal=True, vertical_alignment="center", gap="xsmall"):
            _show_trail()
            _show_paging(page, place)
        if page.pattern:
            _show_results(page.pattern, page.results, place.start)
        else:
            _show_entries(page.entries, place)


def _show_trail() -> None:
    trail = st.session_state["trail"]
    for depth, place in enumerate(trail[:-1], 1):
        st.button(_name(place), icon=":material/arrow_back:", on_click=_go_back, args=(depth,))
    prose("", _name(trail[-1]), level=2)


def _name(place: Place) -> str:
    if not place.path:
        return "Collections"
    return f"{LEVELS[len(place.path) - 1].capitalize()} {place.path[-1] + 1:,}"


def _show_entries(entries: Sequence[Entry], place: Place) -> None:
    for first in range(0, len(entries), _COLUMNS):
        for column, entry in zip(st.columns(_COLUMNS), entries[first:], strict=False):
            inside = Place((*place.path, entry.position))
            with column.container(key=f"card-{entry.position}", border=True, gap="xsmall"):
                st.button(f"Open {_name(inside).lower()}", on_click=_enter, args=(inside,))
                prose(_counted(entry.counts))
                _show_pattern(entry)
                offer_downloads([entry.tree], _name(inside))


def _show_pattern(entry: Entry) -> None:
    show_drawing(entry.tree)
    st.code(entry.outline, language=None, wrap_lines=True)


def _show_results(pattern: Entry, results: Sequence[Sequence[Match]], start: int) -> None:
    left, right = st.columns([1, 2])
    with left.container(key="card-pattern", border=True, gap="xsmall"):
        _show_pattern(pattern)
        st.text("A study file can give this outline as a query's target.")
        offer_downloads([pattern.tree], "pattern")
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
    st.text(f"{place.start + 1:,} to {last:,} of {page.length:,}")
    st.button("Previous", on_click=_turn, args=(place, -PAGE), disabled=not place.start)
    st.button("More", on_click=_turn, args=(place, PAGE), disabled=last == page.length)


def _counted(counts: Mapping[str, int]) -> str:
    return ", ".join(many(count, level) for level, count in counts.items())


def _enter(place: Place) -> None:
    if place != (trail := st.session_state["trail"])[-1]:
        trail.append(place)


def _go_back(depth: int) -> None:
    del st.session_state["trail"][depth:]


def _turn(place: Place, by: int) -> None:
    st.session_state["trail"][-1] = replace(place, start=place.start + by)
