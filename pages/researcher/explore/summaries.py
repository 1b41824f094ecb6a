"""DIV beside FREQ, with both texts under each pattern."""

import streamlit as st

from core.associations import AssociationSettings
from core.plurals import many
from pages.parts.text import note, prose
from pages.researcher.bench.work import in_worker
from pages.researcher.explore.controls import ask_settings, offer_to_add
from pages.researcher.explore.drawings import offer_download, show_drawing
from study.design.experiments.on_patterns import PatternExperiment
from study.workbench.data import Data
from study.workbench.summaries import Told, summaries
from study.workbench.terms import Terms

INVITATION = "Name two to five entities, or try an example, to see how they are connected."
_TITLES = {"div": "DIV: frequent and unlike each other", "freq": "FREQ: the most frequent"}
_AUTHORS = {"paver": "PaVer", "naturalowl-style": "Baseline"}
_KEYS = ("diameter", "min_count", "k", "similar_at", "wpath_base")
_ENOUGH = PatternExperiment.model_fields["min_patterns"].default


def show(data: Data, terms: Terms) -> None:
    settings = ask_settings(AssociationSettings, _KEYS)
    found = in_worker(summaries, data, terms, settings)
    if not found.associations:
        note("Nothing joins these so closely. Raise the diameter, or name other entities.")
        return
    st.text(
        f"{many(found.associations, 'association')}, and {many(found.patterns, 'pattern')} "
        f"with a count of at least {settings.min_count:,}."
    )
    if found.patterns < _ENOUGH:
        note(
            f"A study leaves out a query with fewer than {_ENOUGH} patterns. Under Parameters, "
            "lower the least count or raise the diameter."
        )
    if not found.patterns:
        return
    offer_to_add(data, terms, settings)
    in_both = set.intersection(*({t.number for t in c} for c in found.by_selector.values()))
    for column, (selector, chosen) in zip(st.columns(2), found.by_selector.items(), strict=True):
        with column:
            prose("", _TITLES[selector], level=2)
            for pattern in chosen:
                _show_pattern(pattern, selector, pattern.number in in_both)


def _show_pattern(pattern: Told, selector: str, in_both: bool) -> None:
    with st.container(key=f"card-{selector}-{pattern.number}", border=True, gap="xsmall"):
        heading = f"Pattern {pattern.number:,}: {many(pattern.count, 'association')}"
        with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
            prose("", f"{heading}{' (in both)' if in_both else ''}", level=3)
            offer_download(pattern.tree, f"{selector} pattern {pattern.number}")
        show_drawing(pattern.tree)
        for verbalizer, text in pattern.texts.items():
            prose(text, _AUTHORS.get(verbalizer, verbalizer), level=4)
