"""Reads a stimulus as a researcher writes it: a text, a tree, a list of trees or an image."""

from typing import Any
from unicodedata import normalize

from core.errors import InputError
from core.text import check_unicode, tidy_name
from core.trees import Tree
from core.trees.checks import checked
from core.trees.json_form import tree_from_json
from study.design.sources import Sources
from study.design.stimuli.images import read_image
from study.model.items import Stimulus, tree_of_triples

MAX_TEXT_LENGTH = 20_000
MAX_TREES = 50


def read_stimulus(written: Any, sources: Sources, place: str) -> Stimulus:
    """In a study file: a text in quotes, { image = "FILE" }, or trees."""
    if isinstance(written, str | int | float) and not isinstance(written, bool):
        return read_text_stimulus(str(written), place)
    if isinstance(written, dict) and set(written) == {"image"}:
        return read_image(str(written["image"]), sources, place)
    return read_trees(written, place)


def read_text_stimulus(text: str, place: str) -> Stimulus:
    check_unicode(text, place)
    if not 0 < len(text.strip()) <= MAX_TEXT_LENGTH:
        raise InputError(
            f"{place}: a text has 1 to {MAX_TEXT_LENGTH:,} characters, "
            f"and this one has {len(text.strip()):,}."
        )
    return Stimulus(text=normalize("NFC", text.strip()).replace("\r\n", "\n"))


def read_trees(written: Any, place: str) -> Stimulus:
    """One tree or a list of them, each in its JSON form or as [subject, relation, object]s."""
    several = isinstance(written, list) and not _are_triples(written)
    trees = written if several else [written]
    if not 1 <= len(trees) <= MAX_TREES:
        raise InputError(f"{place}: a list has 1 to {MAX_TREES} trees, and this has {len(trees)}.")
    return Stimulus.of(*(_tree(tree, place) for tree in trees))


def _tree(written: Any, place: str) -> Tree:
    if _are_triples(written):
        return checked(tree_of_triples([*map(tidy_name, row)] for row in written), place)
    return tree_from_json(written, place)


def _are_triples(written: Any) -> bool:
    def is_triple(row: Any) -> bool:
        return isinstance(row, list) and len(row) == 3 and all(isinstance(x, str) for x in row)

    return isinstance(written, list) and bool(written) and all(map(is_triple, written))
