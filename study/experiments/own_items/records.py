"""An items file as named columns, whether it is a table or JSON."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from core.errors import InputError
from core.files import detect_encoding, encoding_notices, read_table, read_text

MAX_ROWS = 1_000_000

_JSON_SUFFIXES = {".jsonl", ".ndjson", ".json"}
# Numbers stay as they were written, so that 1.10 is not shown as 1.1. NaN is an empty cell.
_DECODER = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=lambda _: None)
_BETWEEN_OBJECTS = re.compile(r"[\s,]*")


@dataclass(frozen=True)
class Records:
    header: Sequence[str]
    lines: Sequence[int]
    column: Callable[[str], Sequence[Any]]
    notices: tuple[str, ...] = ()


def read_records(path: Path, expected: Sequence[str]) -> Records:
    if _JSON_SUFFIXES & {suffix.lower() for suffix in path.suffixes[-2:]}:
        records = _from_json(path)
    else:
        table = read_table(path, expected)
        header = [name for name in table.header if name]
        records = Records(header, table.lines, table.column, table.body.notices)
    if not records.lines:
        raise InputError(f"{path}: there are no items in it. Write one on each line.")
    if len(records.lines) > MAX_ROWS:
        raise InputError(f"{path}: it has more than {MAX_ROWS:,} rows. Split it.")
    return records


def json_in_cell(cell: str, place: str) -> Any:
    try:
        return _DECODER.decode(cell)
    except (ValueError, RecursionError):
        raise InputError(
            f'{place}: a tree is JSON, such as [["Emma", "written by", "Jane Austen"]].'
        ) from None


def _from_json(path: Path) -> Records:
    numbered = list(_objects(read_text(path), path))
    header = list(dict.fromkeys(key for _, record in numbered for key in record))
    lines = [line for line, _ in numbered]
    notices = encoding_notices(path, detect_encoding(path), given="")
    return Records(header, lines, lambda name: [each.get(name) for _, each in numbered], notices)


def _objects(text: str, path: Path) -> Iterator[tuple[int, dict[str, Any]]]:
    """One after another or in one list, each with the line on which it starts."""
    text = text.rstrip()
    if text.lstrip().startswith("[") and text.endswith("]"):
        text = text[:-1].replace("[", " ", 1)
    line, start, end = 1, 0, 0
    while (gap := _BETWEEN_OBJECTS.match(text, end)) and gap.end() < len(text):
        line, start = line + text.count("\n", start, gap.end()), gap.end()
        try:
            record, end = _DECODER.raw_decode(text, start)
        except json.JSONDecodeError as error:
            raise InputError(f"{path}, line {line}: not valid JSON. {error.msg}.") from None
        except RecursionError:
            raise InputError(f"{path}, line {line}: the JSON is nested too deeply.") from None
        if not isinstance(record, dict):
            raise InputError(f'{path}, line {line}: write each item as an object: {{"text": "…"}}')
        yield line, record
