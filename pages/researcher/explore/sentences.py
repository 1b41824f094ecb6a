"""Each relation's sentence both ways, to be read and corrected before participants see it."""

import math

import streamlit as st

from core.errors import InputError
from core.verbalize.proofreading import RelationSentences
from pages.parts.text import literal, note, prose
from pages.researcher.bench.drafts import current_draft
from pages.researcher.bench.work import in_worker
from study.workbench.data import Data
from study.workbench.sentences import FORWARD, REVERSE, correct, sentences, with_letters

_PAGE = 5
_WAYS = {FORWARD: "from its subject", REVERSE: "from its object"}


def show(data: Data, *_: object) -> None:
    rows = in_worker(sentences, data)
    doubtful = sum(bool(now.doubt) for _, now in rows)
    st.text(
        f"Doubtful: {doubtful:,} of {len(rows):,}, listed first. Correct a sentence and press "
        "Enter: texts and drawings follow it, in the draft study too. Empty it to "
        "undo that."
    )
    if len(rows) > _PAGE:
        wanted = st.text_input("Find a relation", key="relation-wanted", width=300).casefold()
        rows = [row for row in rows if wanted.strip() in _searched(row[1])]
    cards, pages = st.container(gap="xsmall"), math.ceil(len(rows) / _PAGE)
    page = st.pagination(pages, key=f"sentences-of-{pages}") if pages > 1 else 1
    with cards:
        for by_rule, now in rows[(page - 1) * _PAGE : page * _PAGE]:
            _show_relation(data, by_rule, now)
        if not rows:
            note("There is no such relation.")


def _searched(row: RelationSentences) -> str:
    return " ".join((row.relation, *row.phrases)).casefold()


def _show_relation(data: Data, by_rule: RelationSentences, now: RelationSentences) -> None:
    with st.container(key=f"card-sentences-{now.relation.encode().hex()}", border=True, gap=None):
        own = now.relation in data.settings.phrases
        prose("In your own words." if own else now.doubt, now.relation, level=2)
        for way, column in zip(_WAYS, st.columns(2), strict=True):
            with column.container(gap="xxsmall"):
                _ask_sentence(data, by_rule, way, with_letters(now.phrases[way], way))
                st.text(now.sentences[way])


def _ask_sentence(data: Data, by_rule: RelationSentences, way: int, kept: str) -> None:
    key = f"sentence-{way}-{by_rule.relation}"
    refused = st.session_state.setdefault("sentences-refused", {})

    def keep() -> None:
        refused.pop(key, None)
        try:
            correct(current_draft(), data.settings.files, by_rule, way, st.session_state[key])
        except InputError as error:
            refused[key] = str(error)

    if key not in st.session_state:
        refused.pop(key, None)
    # What was refused stays in the box, to be mended.
    if key not in refused and st.session_state.get(key) != kept:
        st.session_state[key] = kept
    label = literal(f"{by_rule.relation} {_WAYS[way]}")
    st.text_input(label, key=key, on_change=keep, label_visibility="collapsed", autocomplete="off")
    if key in refused:
        note(refused[key], "problem")
