"""JSON, and tables that are saved as JSON: an object for each row."""

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

from core.errors import InputError
from core.files.batch import in_batches
from core.files.binary import open_binary
from core.files.grid import TOP_ROWS, Grid, names_found, too_many_rows
from core.files.label_studio import are_tasks, rows_of_tasks
from core.files.text import detect_encoding, encoding_notices, read_text
from core.text import check_unicode

MAX_DEPTH = 4
"""How far down the keys of nested objects become columns, such as "data.text"."""
MAX_CELLS = 50_000_000

# Numbers stay as they were written, so that 1.10 is not shown as 1.1. NaN is an empty cell.
DECODER = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=lambda _: None)
_SUFFIXES = {".json", ".jsonl", ".ndjson"}
_START = re.compile(r'[\s\[]*\{\s*"[^"\n]*"\s*:')
_BETWEEN_VALUES = re.compile(r"[\s,]*")
_REMEDIES = {
    "Invalid control character": "A text has a line break or a tab in it. Write it as \\n or \\t",
    "Unterminated string": "A text has no closing quote. Add one",
    "Invalid \\": "A text has a single backslash in it. Write it twice",
    "Expecting property name": 'Put each key in "double quotes", and no comma after the last',
    "Expecting ','": 'A comma or a closing bracket is missing, or a quote is not written as \\"',
    "Expecting ':'": "Put a colon after each key",
}

Numbered = tuple[int, Any]
"""A value, after the line on which it starts."""


def is_json(path: Path) -> bool:
    if _SUFFIXES & {suffix.lower() for suffix in path.suffixes[-2:]}:
        return True
    with open_binary(path) as file:
        return bool(_START.match(file.read(500).decode("ascii", "ignore").replace("\0", "")))


def read_objects(
    path: Path, expected: Sequence[str], encoding: str = "", max_rows: int = 0
) -> tuple[list[Numbered], list[str]]:
    """A table's rows, with nested keys flattened, and notices."""
    text = read_text(path, encoding)
    if max_rows and text.count("}\n{") > max_rows:
        raise too_many_rows(path, max_rows)
    objects = _one_on_each_line(text) or list(
        islice(json_values(text, path), max_rows + 1 if max_rows else None)
    )
    notices = list(encoding_notices(path, detect_encoding(path, encoding), encoding))
    if len(objects) == 1 and isinstance(objects[0][1], dict):
        objects = [(objects[0][0], row) for row in _rows_within(objects[0][1], expected)]
    for line, record in objects:
        if not isinstance(record, dict):
            raise InputError(f'{path}, line {line}: write each row as an object: {{"text": "…"}}')
    if are_tasks(objects):
        objects, notice = rows_of_tasks(objects, path.name)
        notices.append(notice)
    if text.count("{") != len(objects):
        objects = [(line, flattened(record)) for line, record in objects]
        if key := _list_named_in(expected, objects):
            if sum(len(each) * len(_members(each, key)) for _, each in objects) > MAX_CELLS:
                raise InputError(f'{path}: a row for each of "{key}" is too much. Split the file.')
            objects = [
                (line, record | flattened({key: member}))
                for line, record in objects
                for member in _members(record, key)
            ]
            notices.append(f'{path.name}: each object in "{key}" was read as a row.')
    if max_rows and len(objects) > max_rows:
        raise too_many_rows(path, max_rows)
    return objects, notices


def _list_named_in(expected: Sequence[str], objects: Sequence[Numbered]) -> str:
    """The key of the list of objects that a column such as "ratings.user" reaches into."""
    for name in (name for name in expected if "." in name):
        for _, record in objects[:TOP_ROWS]:
            for key, cell in record.items() if name not in record else ():
                if name.startswith(f"{key}.") and _are_objects(cell):
                    return str(key)
    return ""


def _are_objects(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(v, dict) for v in value)


def _members(record: dict[str, Any], key: str) -> list[Any]:
    return record[key] if _are_objects(record.get(key)) else [None]


def _one_on_each_line(text: str) -> list[Numbered]:
    """The usual JSONL is far quicker to decode as one list. Empty for anything else."""
    text = text.rstrip()
    lines = text.count("\n") + 1
    if text.startswith("{") and text.count("}\n{") == lines - 1:
        with suppress(ValueError, RecursionError):
            values = DECODER.decode("[" + text.replace("\n", ",\n") + "]")
            return list(enumerate(values, 1)) if len(values) == lines else []
    return []


def _rows_within(whole: dict[str, Any], expected: Sequence[str]) -> list[Any]:
    """One object may be a whole table: by columns, as pandas writes it, or with a list of rows."""
    if isinstance(names := whole.get("columns"), list) and isinstance(whole.get("data"), list):
        if all(isinstance(row, list) and len(row) == len(names) for row in whole["data"]):
            return [dict(zip(map(str, names), row, strict=True)) for row in whole["data"]]
        return [whole]
    columns = [dict(enumerate(each)) if isinstance(each, list) else each for each in whole.values()]
    if columns and all(_is_column(each) and each.keys() == columns[0].keys() for each in columns):
        return [dict(zip(whole, (each[n] for each in columns), strict=True)) for n in columns[0]]
    if rows := _rows_by_id(whole, expected):
        return rows
    lists = [v for v in whole.values() if isinstance(v, list) and v and isinstance(v[0], dict)]
    is_row = (
        names_found(whole, expected) >= max(1, names_found(lists[0][0], expected))
        if lists
        else True
    )
    return [whole] if is_row or len(lists) > 1 or are_tasks([(1, whole)]) else lists[0]


def _rows_by_id(whole: dict[str, Any], expected: Sequence[str]) -> list[Any]:
    """As pandas and Firebase write them, perhaps under the table's name."""
    if names_found(whole, expected) or not _are_objects(rows := list(whole.values())):
        return []
    if names_found(rows[0], expected):
        return [{"id": id_, **row} for id_, row in whole.items()]
    inner = rows[0] if len(rows) == 1 else {}
    is_deeper = _are_objects(rows := list(inner.values())) and names_found(rows[0], expected)
    return _rows_by_id(inner, expected) if is_deeper else []


def _is_column(value: Any) -> bool:
    return isinstance(value, dict) and all(
        str(key).isdigit() and not isinstance(cell, list | dict) for key, cell in value.items()
    )


def json_values(text: str, path: Path) -> Iterator[Numbered]:
    """One after another, or in one list."""
    text = text.rstrip("\x1a \t\n")
    if re.match(r"\s*\[\s*[{\]]", text) and text.endswith("]"):
        text = text[:-1].replace("[", " ", 1)
    line, start, end = 1, 0, 0
    while (gap := _BETWEEN_VALUES.match(text, end)) and gap.end() < len(text):
        line, start = line + text.count("\n", start, gap.end()), gap.end()
        try:
            value, end = DECODER.raw_decode(text, start)
        except json.JSONDecodeError as error:
            known = (remedy for cause, remedy in _REMEDIES.items() if error.msg.startswith(cause))
            remedy = next(known, 'A value is missing, or is a text without "double quotes"')
            place = f"{path}, line {error.lineno}"
            raise InputError(f"{place}: this is not valid JSON. {remedy}.") from None
        except RecursionError:
            raise InputError(
                f"{path}, line {line}: the JSON is nested too deeply. Flatten it."
            ) from None
        yield line, value


def flattened(record: dict[str, Any], depth: int = MAX_DEPTH) -> dict[str, Any]:
    """With the keys of nested objects as well."""
    if dict not in map(type, record.values()):
        return record
    flat = dict(record)
    for key, value in record.items() if depth else ():
        if isinstance(value, dict):
            for inner, cell in flattened(value, depth - 1).items():
                flat.setdefault(f"{key}.{inner}", cell)
    return flat


def grid_of_objects(objects: Sequence[Numbered], path: Path) -> Grid:
    """Its first row has the keys."""
    header = list(dict.fromkeys(key for _, record in objects for key in record))
    if len(header) * len(objects) > MAX_CELLS:
        raise InputError(
            f"{path}: its {len(objects):,} objects have {len(header):,} different keys, too many "
            "for a table. Give every object the same keys."
        )

    def rows() -> Iterator[tuple[int, list[str]]]:
        for line, record in [(1, dict(zip(header, header, strict=True))), *objects]:
            cells = [_as_cell(record.get(key)) for key in header]
            check_unicode("".join(cells), f"{path}, line {line}")
            yield line, cells

    return Grid.of(path, in_batches(rows()), ",")


def _as_cell(value: Any) -> str:
    if isinstance(value, list) and len(value) == 1 and isinstance(value[0], str):
        return value[0]
    if isinstance(value, str | None):
        return value or ""
    return json.dumps(value, ensure_ascii=False) if value not in ([], {}) else ""
