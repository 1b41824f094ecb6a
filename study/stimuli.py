"""Reads a stimulus as a researcher writes it: a text, a tree, a list of trees or an image."""

import base64
import io
import re
from pathlib import Path
from typing import Any
from unicodedata import normalize

from PIL import Image

from core.errors import InputError
from core.trees import Tree
from core.trees.checks import checked
from core.trees.json_form import tree_from_json
from study.items import Stimulus, tree_of_triples
from study.sources import Sources

MAX_TEXT_LENGTH = 20_000
MAX_TREES = 50
MAX_IMAGE_BYTES = 5 * 2**20

_PICTURES = ("PNG", "JPEG", "GIF", "WEBP")
_PNG_NOTES = (b"tEXt", b"iTXt", b"zTXt")
_SVG_NOTES = re.compile(
    rb"<!--.*?-->|<(metadata|title|desc)\b[^>]*(?<!/)>.*?</\1>"
    rb'|\s(sodipodi:docname|inkscape:export-filename)="[^"]*"',
    re.DOTALL,
)
_HALF_A_CHARACTER = re.compile("[\ud800-\udfff]")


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
    return Stimulus(text=normalize("NFC", text.strip()))


def read_trees(written: Any, place: str) -> Stimulus:
    """One tree or a list of them, each in its JSON form or as [subject, relation, object]s."""
    several = isinstance(written, list) and not _are_triples(written)
    trees = written if several else [written]
    if not 1 <= len(trees) <= MAX_TREES:
        raise InputError(f"{place}: a list has 1 to {MAX_TREES} trees, and this has {len(trees)}.")
    return Stimulus.of(*(_tree(tree, place) for tree in trees))


def read_image(name: str, sources: Sources, place: str) -> Stimulus:
    try:
        path = sources.path(name)
        return sources.once(path, lambda: _image(path))
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def check_unicode(text: str, place: str) -> None:
    """JSON can hold half of an emoji, which nothing can store or show."""
    if half := _HALF_A_CHARACTER.search(text):
        raise InputError(f"{place}: {half[0]!a} is half of a character. Remove it.")


def _tree(written: Any, place: str) -> Tree:
    if _are_triples(written):
        tree = checked(tree_of_triples(written), place)
    else:
        tree = tree_from_json(written, place)
    for text in (*(node.label for node in tree.nodes), *(edge.relation for edge in tree.edges)):
        check_unicode(text, place)
    return tree


def _are_triples(written: Any) -> bool:
    def is_triple(row: Any) -> bool:
        return isinstance(row, list) and len(row) == 3 and all(isinstance(x, str) for x in row)

    return isinstance(written, list) and bool(written) and all(map(is_triple, written))


def _image(path: Path) -> Stimulus:
    """Without the notes in which drawing programs and generators name the file or themselves."""
    if path.stat().st_size > MAX_IMAGE_BYTES:
        raise InputError(f"{path} is over {MAX_IMAGE_BYTES >> 20} MB. Scale it down.")
    data = path.read_bytes()
    if re.match(rb"(\xef\xbb\xbf)?\s*<", data) and b"<svg" in data:
        if b"http://www.w3.org/2000/svg" not in data:
            raise InputError(f'{path}: browsers need <svg xmlns="http://www.w3.org/2000/svg">.')
        kind, data = "svg+xml", _SVG_NOTES.sub(b"", data)
    else:
        kind = _picture_kind(data, path)
        data = _without_png_notes(data) if kind == "png" else data
    return Stimulus(image=f"data:image/{kind};base64,{base64.b64encode(data).decode()}")


def _picture_kind(data: bytes, path: Path) -> str:
    try:
        with Image.open(io.BytesIO(data), formats=_PICTURES) as picture:
            picture.load()
            return "jpeg" if picture.format == "MPO" else str(picture.format).lower()
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError(
            f"{path} is not a whole PNG, JPEG, GIF, WebP or SVG image. Save it as one of those."
        ) from None


def _without_png_notes(data: bytes) -> bytes:
    kept, start = [data[:8]], 8
    while start < len(data):
        end = start + 12 + int.from_bytes(data[start : start + 4])
        if data[start + 4 : start + 8] not in _PNG_NOTES:
            kept.append(data[start:end])
        start = end
    return b"".join(kept)
