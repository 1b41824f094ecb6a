"""The texts behind a run's ids: topics and documents, as TREC, a table or JSONL.

A collection is streamed, so the memory needed is that of the documents kept.
"""

import csv
import html
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

from core.errors import InputError
from core.files.binary import BLOCK
from core.files.grid import ERRORS, folded
from core.files.objects import DECODER, flattened, is_json, json_values, read_objects
from core.files.table import read_grid
from core.files.text import detect_encoding, open_text
from core.files.workbook import is_workbook

_HEAD_ROWS = 20
"""How far down a header may stand."""
_HEAD_LENGTH = 10_000


class Passage(NamedTuple):
    title: str
    body: str


@dataclass(frozen=True)
class Names:
    """What a file may call each part, the likeliest first."""

    element: str
    ids: tuple[str, ...]
    titles: tuple[str, ...]
    bodies: tuple[str, ...]
    advice: str


TOPICS = Names(
    "top|topic",
    ("qid", "query id", "topic id", "num", "number", "id", "topic", "query number"),
    ("query", "title", "text", "question", "query text", "topic"),
    ("description", "desc", "question", "narrative", "narr"),
    'columns = { query_id = "…", query = "…" }',
)
DOCUMENTS = Names(
    "doc",
    ("docno", "docid", "doc id", "document id", "pid", "passage id", "id"),
    ("title", "headline", "head", "hl", "ti"),
    ("text", "contents", "content", "body", "passage", "segment", "abstract", "document", "doc"),
    'columns = { id = "…", text = "…" }',
)

Wanted = Callable[[str], bool]
_Entry = tuple[int, str, dict[str, str]]
"""The line on which it starts, its id, and its other parts by their folded names."""


def read_passages(
    paths: Iterable[Path], names: Names, wanted: Wanted = lambda _: True
) -> dict[str, Passage]:
    """By id."""
    found: dict[str, Passage] = {}
    for path in paths:
        for line, id_, parts in _entries(path, names, wanted):
            passage = _passage(parts, names, f"{path}, line {line}")
            if found.setdefault(id_, passage) != passage:
                raise InputError(
                    f'{path}, line {line}: "{id_}" has another text further up. Keep one of them.'
                )
    return found


def _entries(path: Path, names: Names, wanted: Wanted) -> Iterable[_Entry]:
    if is_workbook(path):
        grid = read_grid(path, names.ids)
        rows = ((int(grid.lines[at]), list(grid.row(at))) for at in range(len(grid)))
        return _of_rows(path, rows, names, wanted, "\n\n")
    encoding = detect_encoding(path)
    with open_text(path, encoding) as text:
        head = [line[:_HEAD_LENGTH] for line in islice(filter(str.strip, text), _HEAD_ROWS)]
    if not head:
        raise InputError(f"{path}: the file is empty. Check that it was saved.")
    if head[0].lstrip().startswith("<"):
        return _tagged(path, encoding, names, wanted)
    if head[0].lstrip().startswith(("{", "[")) or is_json(path):
        return _of_objects(path, encoding, names, wanted)
    return _delimited(path, encoding, _delimiter(head, names), names, wanted)


def _passage(parts: dict[str, str], names: Names, place: str) -> Passage:
    title = next((name for name in names.titles if name in parts), None)
    bodies = [name for name in names.bodies if name in parts and name != title]
    unknown = [name for name in parts if name != title]
    if not bodies and unknown and not (title and names.element == TOPICS.element):
        if len(unknown) > 1:
            raise InputError(
                f"{place}: which of {', '.join(unknown)} is the text? Say so with {names.advice}."
            )
        bodies = unknown
    written = (parts[name].strip() for name in bodies)
    texts = dict.fromkeys(text for text in written if text and text not in ERRORS)
    return Passage(" ".join(parts[title].split()) if title else "", "\n\n".join(texts))


def _id_among(keys: Iterable[str], names: Names) -> str | None:
    present = set(keys)
    return next((name for name in names.ids if name in present), None)


# Tables


def _delimiter(head: Sequence[str], names: Names) -> str:
    """That of the header, or else whatever follows the first id."""
    for line in head:
        for mark in "\t,;|":
            if _is_header(next(csv.reader([line], delimiter=mark)), names):
                return mark
    found = re.search(r"\t", head[0] + head[-1]) or re.search(r"[,;:| ]", head[0].strip())
    return found[0] if found else "\t"


def _is_header(cells: Sequence[str], names: Names) -> bool:
    """A topic may be the word "number", but then its row has an id as well."""
    is_data = any(re.search(r"\t|^\S*\d$", cell) for cell in cells[:1])
    return len(cells) > 1 and not is_data and _id_among(map(folded, cells), names) is not None


def _delimited(path: Path, encoding: str, mark: str, names: Names, wanted: Wanted) -> list[_Entry]:
    """Most collections quote nothing, so a file whose quotes do not pair is read as it stands."""
    joint = "\n\n" if mark == "\t" else mark
    with open_text(path, encoding) as text:
        reader = csv.reader(text, delimiter=mark, strict=True)
        try:
            rows = ((reader.line_num, _unless_swallowing(row, mark)) for row in reader)
            return list(_of_rows(path, rows, names, wanted, joint))
        except csv.Error:
            if mark in ",;":
                raise InputError(
                    f"{path}, line {reader.line_num}: a quote here or above is not closed. "
                    'Write a quote inside a text as "", or put tabs between the columns.'
                ) from None
    with open_text(path, encoding) as text:
        lines = enumerate((line.rstrip("\n").split(mark) for line in text), 1)
        return list(_of_rows(path, lines, names, wanted, joint))


def _unless_swallowing(cells: list[str], mark: str) -> list[str]:
    """Two stray quotes make one text of the rows between them, which start as this one does."""
    for cell in (cell for cell in cells if "\n" in cell):
        starts = [line.partition(mark) for line in cell.split("\n")[1:] if line]
        shapes = {(re.sub(r"\d+", "0", id_), found) for id_, found, _ in starts}
        is_row = mark == "\t" and all(found and id_.strip() for id_, found in shapes)
        if shapes and (is_row or shapes == {(re.sub(r"\d+", "0", cells[0]), mark)}):
            raise csv.Error
    return cells


def _of_rows(
    path: Path, rows: Iterator[tuple[int, list[str]]], names: Names, wanted: Wanted, joint: str
) -> Iterator[_Entry]:
    """Without a header, the id comes first and the rest is the text."""
    head = list(islice(rows, _HEAD_ROWS))
    top = next((at for at, (_, cells) in enumerate(head) if _is_header(cells, names)), -1)
    header = [folded(name) for name in head[top][1]] if top >= 0 else []
    key = _id_among(header, names)
    first = header.index(key) if key else 0
    for line, cells in chain(head[top + 1 :], rows):
        id_ = cells[first].strip().strip("\ufeff\x1a") if first < len(cells) else ""
        if not id_ or id_.split()[0] == "#" or not wanted(id_):
            continue
        while len(cells) > max(len(header), 1) and not cells[-1].strip():
            cells.pop()
        if len(cells) > len(header) > 2 and header[-1] not in names.bodies:
            raise InputError(
                f"{path}, line {line}: expected {len(header)} columns, found {len(cells)}. "
                "Put quotes around a text that holds the mark between the columns."
            )
        last = max(len(header) - 1, 1)
        cells[last:] = [joint.join(cells[last:])]
        named = zip(header or ["", "text"], chain(cells, [""] * len(header)), strict=False)
        yield line, id_, {name: cell for name, cell in named if name not in ("", key)}


# JSON


def _of_objects(path: Path, encoding: str, names: Names, wanted: Wanted) -> Iterator[_Entry]:
    keys: dict[tuple[str, ...], str | None] = {}
    for line, record in _objects(path, encoding, names):
        shape = tuple(record)
        if shape not in keys:
            spelled = {folded(key): key for key in record}
            keys[shape] = spelled.get(_id_among(spelled, names) or "")
        if (key := keys[shape]) is None:
            raise InputError(
                f'{path}, line {line}: there is no "id" among {", ".join(shape[:10])}. '
                f"Say which to use: {names.advice}."
            )
        if record[key] is not None and wanted(id_ := str(record[key]).strip()):
            parts = ((n, _joined(cell)) for n, cell in flattened(record).items() if n != key)
            yield line, id_, {folded(n): c or "" for n, c in parts if isinstance(c, str | None)}


def _joined(cell: Any) -> Any:
    """A text may be a list of paragraphs."""
    are_texts = isinstance(cell, list) and cell and all(isinstance(each, str) for each in cell)
    return "\n\n".join(cell) if are_texts else cell


def _objects(path: Path, encoding: str, names: Names) -> Iterator[tuple[int, dict[str, Any]]]:
    """An object on each line is streamed. Any other JSON is read whole."""
    done = 0
    with open_text(path, encoding) as text:
        for line, written in enumerate(text, 1):
            if not written.strip():
                continue
            try:
                record = DECODER.decode(written)
            except (ValueError, RecursionError):
                if done > 1:  # For its account of the fault.
                    list(json_values("\n" * (line - 1) + written, path))
                break
            if not isinstance(record, dict):
                break
            if not (done or _id_among(map(folded, record), names) or any(map(str.strip, text))):
                break  # The file's only object holds the others.
            done += 1
            yield line, record
        else:
            return
    objects = read_objects(path, (*names.ids, *names.titles, *names.bodies))[0][done:]
    match objects:
        case [(line, texts)] if not done and all(re.search(r"\d", id_) for id_ in texts):
            objects = [(line, {names.ids[0]: i, "text": text}) for i, text in texts.items()]
    yield from objects


# TREC's markup, in which a topic's tags are never closed

_TAG = re.compile(r"(?s)<!--(?:(?!<!--).)*?-->|<[/!?]?[A-Za-z][^<>]*>")
_CDATA = re.compile(r"(?s)<!\[CDATA\[(.*?)(?:\]\]>|\Z)")
_UNREAD = re.compile(r"(?is)<(script|style|dochdr|docoldno|docid|docno)\b(?:(?!<\1\b).)*?</\1>")
_LEAD_IN = re.compile(r"(?i)\s*(number|topic|description|narrative)\s*:")
_PARAGRAPH = re.compile(r"(?i)</?p\b[^<>]*>|<br\s*/?>|\n\s*\n")


def _tagged(path: Path, encoding: str, names: Names, wanted: Wanted) -> Iterator[_Entry]:
    is_topic, count = names.element == TOPICS.element, 0
    for line, element in _elements(path, encoding, names.element):
        count += 1
        element = _CDATA.sub(lambda text: html.escape(text[1]), element)
        found = re.search(
            r"""(?i)\A<[^<>]*\b(?:number|id)=["']?([^"'\s>]+)"""
            r"|<(?:docno|num)>\s*+(?:number\s*:)?\s*+([^<\s]+)",
            element,
        )
        if found is None:
            raise InputError(f"{path}, line {line}: this has no <DOCNO> or <num>. Give it one.")
        if wanted(id_ := found[1] or found[2]):
            yield line, id_, _topic_parts(element) if is_topic else _document_parts(element, names)
    if not count:
        raise InputError(
            f"{path}: there is no {'<top>' if is_topic else '<DOC>'} in it. Check that it is the "
            "right file, or give an id and a text on each line, with a tab between them."
        )


def _elements(path: Path, encoding: str, name: str) -> Iterator[tuple[int, str]]:
    opening = re.compile(rf"(?i)<({name})[\s>]")
    line, rest = 1, ""
    with open_text(path, encoding) as text:
        while block := text.read(max(BLOCK, len(rest))):
            rest, done = rest + block, 0
            while start := opening.search(rest, done):
                end = re.compile(rf"(?i)</{start[1]}\s*>").search(rest, start.end())
                if end is None:
                    break
                line += rest.count("\n", done, start.start())
                yield line, rest[start.start() : end.end()]
                line, done = line + rest.count("\n", start.start(), end.end()), end.end()
            rest = rest[done:]
    if start := opening.search(rest):
        line += rest.count("\n", 0, start.start())
        raise InputError(f"{path}, line {line}: <{start[1]}> is never closed. Copy the file again.")


def _topic_parts(element: str) -> dict[str, str]:
    """CLEF puts the language before a part's name: <EN-title>."""
    parts = re.findall(r"(?s)<(?:[A-Z]{2}-)?(\w+)[^<>]*>(.*?)(?=</?[A-Za-z])", element)[1:]
    return {
        folded(name): _plain(text[lead.end() :] if (lead := _LEAD_IN.match(text)) else text)
        for name, text in parts
        if folded(name) != "num"
    }


def _document_parts(element: str, names: Names) -> dict[str, str]:
    element = _UNREAD.sub("", element)

    def within(tags: Iterable[str]) -> list[str]:
        pattern = rf"(?is)<({'|'.join(map(re.escape, tags))})(?:\s[^<>]*)?>((?:(?!<\1\b).)*?)</\1>"
        return [_plain(text) for _, text in re.findall(pattern, element)]

    title = next(iter(within(names.titles)), "")
    body = "\n\n".join(within(name for name in names.bodies if name != "doc")) or _plain(element)
    return {names.titles[0]: title, names.bodies[0]: body.removeprefix(f"{title}\n\n")}


def _plain(markup: str) -> str:
    """Lines were broken to fit a terminal, so only paragraphs are kept."""
    texts = (html.unescape(_TAG.sub(" ", part)).split() for part in _PARAGRAPH.split(markup))
    return "\n\n".join(" ".join(words) for words in texts if words)
