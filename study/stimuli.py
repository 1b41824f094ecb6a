"""Reads a stimulus as a researcher writes it: a text, a tree, a list of trees or an image."""

import base64
from pathlib import Path
from typing import Any

from core.errors import InputError
from core.trees import Tree
from core.trees.checks import checked
from core.trees.json_form import tree_from_json
from study.items import Stimulus, tree_of_triples
from study.sources import Sources

MAX_TEXT_LENGTH = 20_000
MAX_TREES = 50
MAX_IMAGE_BYTES = 5 * 2**20

_IMAGE_TYPES = {
    b"\x89PNG": "image/png",
    b"\xff\xd8\xff": "image/jpeg",
    b"GIF8": "image/gif",
    b"RIFF": "image/webp",
}


def read_stimulus(written: Any, sources: Sources, place: str) -> Stimulus:
    """A tree is its JSON form, or a list of [subject, relation, object]."""
    if isinstance(written, str | int | float) and not isinstance(written, bool):
        return _text(str(written), place)
    if isinstance(written, dict) and set(written) == {"image"}:
        return _image(sources.path(str(written["image"])), place)
    several = isinstance(written, list) and not _are_triples(written)
    trees = written if several else [written]
    if not 1 <= len(trees) <= MAX_TREES:
        raise InputError(f"{place}: a list has 1 to {MAX_TREES} trees, and this has {len(trees)}.")
    return Stimulus.of(*(_tree(tree, place) for tree in trees))


def _text(text: str, place: str) -> Stimulus:
    if not 0 < len(text.strip()) <= MAX_TEXT_LENGTH:
        raise InputError(
            f"{place}: a text has 1 to {MAX_TEXT_LENGTH:,} characters, "
            f"and this one has {len(text.strip()):,}."
        )
    return Stimulus(text=text.strip())


def _tree(written: Any, place: str) -> Tree:
    if _are_triples(written):
        return checked(tree_of_triples(written), place)
    return tree_from_json(written, place)


def _are_triples(written: Any) -> bool:
    def is_triple(row: Any) -> bool:
        return isinstance(row, list) and len(row) == 3 and all(isinstance(x, str) for x in row)

    return isinstance(written, list) and bool(written) and all(map(is_triple, written))


def _image(path: Path, place: str) -> Stimulus:
    if path.stat().st_size > MAX_IMAGE_BYTES:
        raise InputError(f"{place}: {path} is over {MAX_IMAGE_BYTES >> 20} MB. Scale it down.")
    data = path.read_bytes()
    kind = next((kind for start, kind in _IMAGE_TYPES.items() if data.startswith(start)), None)
    if kind is None and b"<svg" in data[:4096]:
        kind = "image/svg+xml"
    if kind is None:
        raise InputError(f"{place}: {path} is not a PNG, JPEG, GIF, WebP or SVG image.")
    return Stimulus(image=f"data:{kind};base64,{base64.b64encode(data).decode()}")
