"""JSON, and tables that are saved as JSON: an object for each row."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from core.errors import InputError
from core.files.batch import in_batches
from core.files.grid import Grid
from core.text import check_unicode

MAX_DEPTH = 4
"""How far down the keys of nested objects become columns, such as "data.text"."""
MAX_CELLS = 50_000_000

# Numbers stay as they were written, so that 1.10 is not shown as 1.1. NaN is an empty cell.
DECODER = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=lambda _: None)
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


def flattened(record: Mapping[str, Any], depth: int = MAX_DEPTH) -> dict[str, Any]:
    """With the keys of nested objects as well."""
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
