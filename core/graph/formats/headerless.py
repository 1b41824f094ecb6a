"""Tables without a header, as benchmarks for link prediction publish them."""

import re

import numpy as np
import pyarrow.compute as pc

from core.errors import InputError
from core.files import Grid, in_batches, names_found
from core.files.batch import Batch
from core.graph.formats.joining import NAME_THE_COLUMNS, OF_CLASSES

SURE_SIGNS = ("subject", "predicate", "object", "source", "relation", "target", "relationship")
ROWS_SAMPLED = 10_000

_COMMENT = "^(#|% )"
_WEIGHT = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|\{.*\}")
_OF_IDS = re.compile(r"entit|relation|type|class|name|alias|label")


def parted_by_spaces(grid: Grid) -> Grid:
    """If it has one column, with as many words in each row. A first line may count the rows."""
    counts = {len(row[0].split()) for row in grid.top[1:] if not re.match(_COMMENT, row[0])}
    if not grid.delimiter or grid.widths.max() > 1 or len(counts) != 1 or counts == {1}:
        return grid
    grid = grid.only(~np.asarray(pc.match_substring_regex(grid.column(0), _COMMENT)))
    rows = pc.utf8_split_whitespace(grid.column(0))
    batch = Batch(grid.lines, np.asarray(rows.value_lengths(), np.int64), rows.flatten())
    return Grid.of(grid.path, [batch], " ").with_notices(*grid.notices)


def as_pairs(grid: Grid) -> Grid | None:
    """From a line for each id, with its classes or its names. The first name counts."""
    file = grid.path.name.lower()
    is_ragged = grid.delimiter == "\t" and len(np.unique(grid.used_widths)) > 1
    if not (is_ragged and _OF_IDS.search(file) and len(pc.unique(grid.column(0))) == len(grid)):
        return None
    last = None if OF_CLASSES.search(file) else 2
    rows = ((int(line), grid.row(index)) for index, line in enumerate(grid.lines))
    pairs = ((line, [row[0], value]) for line, row in rows for value in row[1:last])
    return Grid.of(grid.path, in_batches(pairs), "\t")


def as_edges(grid: Grid) -> Grid | None:
    """If its first two columns hold the same ids, and a third has at most weights."""
    width = len(grid.row(0))
    if width not in (2, 3) or _OF_IDS.search(grid.path.name.lower()):
        return None
    first, second, third = _sample(grid)
    is_weighted = all(map(_WEIGHT.fullmatch, third)) and not all(map(str.isdigit, third))
    is_same = pc.equal(grid.column(0), grid.column(1)).true_count > len(grid) / 2
    is_shared = 2 * len(first & second) >= min(len(first), len(second)) > 1 and not is_same
    if not (is_shared and (width == 2 or is_weighted) and recurs(grid.row(0), _below(grid))):
        return None
    grid.check_widths(width, width)
    return grid.with_notices(
        f"{grid.path.name}: read as edges, because its first two columns share their ids. "
        "If that is wrong, give it a header."
    )


def triples_in(grid: Grid, has_header: bool | None) -> tuple[Grid, tuple[str, str, str]]:
    """The rows, and what their three columns are."""
    if len(grid.row(0)) != 3:
        raise InputError(
            f"{grid.place(0)}: expected 3 columns, found {len(grid.row(0))}. {NAME_THE_COLUMNS}"
        )
    grid.check_widths(3, 3)
    if has_header is None and _ends_with_relation(grid):
        notice = (
            f"{grid.path.name}: read as subject, object, relation, because its first two columns "
            "share their ids. If that is wrong, give it a header."
        )
        return grid.with_notices(notice), ("subject", "object", "predicate")
    if has_header is None:
        _refuse_if_ambiguous(grid)
    return _below(grid) if has_header else grid, ("subject", "predicate", "object")


def recurs(row: list[str], below: Grid) -> bool:
    """A header's words do not come again as data."""
    columns = [below.column(n) for n in range(min(len(row), 3))]
    return any(pc.index(column, cell).as_py() >= 0 for cell in row if cell for column in columns)


def _below(grid: Grid) -> Grid:
    return grid.only(slice(1, None))


def _sample(grid: Grid) -> list[set[str]]:
    part = grid.only(slice(None, None, len(grid) // ROWS_SAMPLED + 1))
    return [set(part.column(n).to_pylist()) for n in range(3)]


def _ends_with_relation(grid: Grid) -> bool:
    first, second, third = _sample(grid)
    if all(map(str.isdigit, first | second | third)):  # OpenKE's train2id.txt starts with a count.
        return grid.path.stem.endswith("2id") and bool(grid.lines[0] > 1)
    if names_found(grid.row(0), SURE_SIGNS) or not recurs(grid.row(0), _below(grid)):
        return False
    is_shared = 5 * len(first & second) > len(second) and len(second) > 2
    return is_shared and len(third) < len(second) and third.isdisjoint(first | second)


def _refuse_if_ambiguous(grid: Grid) -> None:
    first = grid.row(0)
    is_data = recurs(first, _below(grid))
    if names_found(first, SURE_SIGNS) or (not is_data and len(grid) > 1):
        raise InputError(
            f'{grid.place(0)}: "{", ".join(first)[:200]}" could be a header or a triple. '
            f"{NAME_THE_COLUMNS}"
        )
    top = grid.only(slice(ROWS_SAMPLED))
    subjects, relations, objects = (len(pc.unique(top.column(n))) for n in range(3))
    if relations > 5 and relations > 1.5 * min(subjects, objects):
        raise InputError(
            f"{grid.path}: it has no header, and its second column is too varied to be surely "
            f"the relation. {NAME_THE_COLUMNS}"
        )
