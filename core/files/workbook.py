"""Tables saved as Excel workbooks, with each cell as text."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from core.errors import InputError
from core.files.batch import in_batches
from core.files.binary import open_binary, unpacked_limit, unpacks_too_far
from core.files.grid import TOP_ROWS, UNCALCULATED, Grid, names_found, too_many_rows
from core.files.shown import as_shown
from core.files.text import MAX_TEXT_BYTES

# openpyxl's fast reader keeps these from us, so they are looked for in the sheet's XML.
_FORMULA = re.compile(
    rb"<(?:\w+:)?c ([^<>]*)><(?:\w+:)?f\b(?:[^<>]*/>|[^<]*</[\w:]+>)(?:<(?:\w+:)?v>([^<]*))?"
)
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row [^<>]*hidden="(?:1|true)"[^<>]*(?<!/)>')
_ESCAPE = re.compile(r"_x00([01][0-9A-F]|5F)_")
_STRICT = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/": b"http://schemas.openxmlformats.org/spreadsheetml/2006/",
    b"http://purl.oclc.org/ooxml/officeDocument/": b"http://schemas.openxmlformats.org/officeDocument/2006/",
}  # fmt: skip

Rows = Iterator[tuple[int, list[str]]]


def is_workbook(path: Path) -> bool:
    with open_binary(path) as binary:
        return binary.read(4) == b"PK\x03\x04"


def read_workbook(path: Path, expected: Sequence[str], max_rows: int = 0) -> Grid:
    """The one visible sheet that holds anything or, of several, that has the expected columns."""
    sheets = {name: grid for name, grid in _sheets(path, max_rows).items() if len(grid)}
    if len(sheets) < 2:
        return next(iter(sheets.values()), Grid.of(path, []))
    found = {
        name: max(names_found(row, expected) for row in grid.top) for name, grid in sheets.items()
    }
    best = [name for name in sheets if found[name] == max(found.values())]
    if len(best) > 1:
        raise InputError(
            f"{path}: the table could be on any of the sheets {', '.join(best)}. "
            "Hide the others, or save the right one as a file of its own."
        )
    return sheets[best[0]].with_notices(f'Of the sheets in {path.name}, only "{best[0]}" was read.')


def _sheets(path: Path, max_rows: int) -> dict[str, Grid]:
    import openpyxl  # Slow to import, and seldom needed.

    with open_binary(path, MAX_TEXT_BYTES) as binary:
        data = binary.read()
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in archive.infolist()) > unpacked_limit(len(data)):
            raise unpacks_too_far(path, unpacked_limit(len(data)))
        parts = (name for name in archive.namelist() if name.endswith("workbook.xml"))
        settings = b"".join(map(archive.read, parts))
        data = _from_strict(archive) if any(name in settings for name in _STRICT) else data
        is_stale = bool(re.search(rb'fullCalcOnLoad="(1|true)"', settings))
        with warnings.catch_warnings(action="ignore"):  # They concern styles and extensions.
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return {
                sheet.title: _grid(
                    sheet, archive.read(sheet._worksheet_path), path, is_stale, max_rows
                )
                for sheet in book.worksheets
                if sheet.sheet_state == "visible"
            }
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML layers raise.
        raise InputError(
            f"{path}: this is a damaged workbook, or another kind of zip archive. "
            "Unpack it, or save the table as .xlsx or CSV."
        ) from error


def _from_strict(archive: zipfile.ZipFile) -> bytes:
    """Excel's "Strict Open XML" has other namespaces, in which openpyxl finds no sheet."""
    ordinary = io.BytesIO()
    with zipfile.ZipFile(ordinary, "w") as copy:
        for name in archive.namelist():
            content = archive.read(name)
            for strict, usual in _STRICT.items():
                content = content.replace(strict, usual)
            copy.writestr(name, content)
    return ordinary.getvalue()


def _grid(sheet: Any, xml: bytes, path: Path, is_stale: bool, max_rows: int) -> Grid:
    if (
        max_rows
        and sum(xml.count(b"</%b></c></row>" % end) for end in (b"v", b"is")) > max_rows + TOP_ROWS
    ):
        raise too_many_rows(path, max_rows)
    uncalculated, notices = _formulas(xml, is_stale, path)
    if hidden := len(_HIDDEN_ROW.findall(xml)):
        notices.append(f"{path.name}: hidden or filtered rows, read like the others: {hidden:,}.")
    shown: dict[tuple[int, int], str] = {}

    def rows() -> Rows:
        sheet.reset_dimensions()  # Some programs state them wrongly, which cuts the table short.
        for number, row in enumerate(sheet.iter_rows(max_col=_last_column(xml)), 1):
            cells = [_text(cell) for cell in row]
            for position, cell in enumerate(row):
                if uncalculated and getattr(cell, "coordinate", "") in uncalculated:
                    cells[position] = UNCALCULATED
                elif cell.data_type in "nd" and cell.value is not None:
                    text = as_shown(cell.value, cell.number_format)
                    if text and text != cells[position]:
                        shown[number, position] = text
            yield number, cells

    grid = Grid.of(path, in_batches(_unmerged(rows(), xml, shown)), max_rows=max_rows)
    return replace(grid, shown=shown).with_notices(*notices)


def _last_column(xml: bytes) -> int | None:
    """Of those with values, if mere formatting reaches much further."""
    from openpyxl.utils import column_index_from_string

    if re.search(rb'<row r="\d{8}', xml):
        raise ValueError("no sheet has that many rows")
    if not re.search(rb'<c r="[A-Z]{3}', xml):
        return None
    letters = set(re.findall(rb'<c r="([A-Z]+)[^<>]*(?<!/)><[^/]', xml))
    return max((column_index_from_string(each.decode()) for each in letters), default=1)


def _formulas(xml: bytes, is_stale: bool, path: Path) -> tuple[set[str], list[str]]:
    """The cells whose formulas have no result yet, and notices.

    A program that cannot calculate stores no result, or stores 0 and marks the workbook as stale.
    """
    results: dict[str, bytes] = {}
    for attributes, result in _FORMULA.findall(xml) if re.search(rb"[<:]f[ >]", xml) else ():
        cell = re.search(rb'\br="(\w+)"', attributes)
        if cell and (result or b'"str"' not in attributes):
            results[cell[1].decode()] = result
    lacking = {cell for cell, result in results.items() if not result}
    zeros = [cell for cell, result in results.items() if result == b"0"]
    only_zeros = len(lacking) + len(zeros) == len(results)
    if is_stale and only_zeros:
        return set(results), []
    if zeros and (is_stale or (only_zeros and len(zeros) > 2)):
        return lacking, [
            f"{path.name}: formulas read as 0, which may never have been calculated: "
            f"{len(zeros):,}, such as {zeros[0]}. To be sure, recalculate the workbook and save it."
        ]
    return lacking, []


def _unmerged(rows: Rows, xml: bytes, shown: dict[tuple[int, int], str]) -> Rows:
    """A merged cell counts in each row that it spans, and under each column that has a name."""
    from openpyxl.utils import range_boundaries

    ranges = (range_boundaries(each.decode()) for each in _MERGED.findall(xml))
    waiting = sorted(ranges, key=lambda bounds: -bounds[1])
    spanning: list[tuple[int, int, int, int, str]] = []
    named = set[int]()
    for number, cells in rows:
        while waiting and waiting[-1][1] <= number:
            left, top, right, bottom = waiting.pop()
            spanning.append((left - 1, top, right, bottom, "".join(cells[left - 1 : left])))
        spanning = [merged for merged in spanning if merged[3] >= number]
        own = (
            {position for position, cell in enumerate(cells) if cell}
            if waiting or spanning
            else set()
        )
        for left, top, right, _, text in spanning:
            # A title across the table, or a row that only makes its cells taller, stays as it is.
            for position in {left, *(n for n in named if left < n < right)} if own - {left} else ():
                cells += [""] * (position + 1 - len(cells))
                cells[position] = text
                if (top, left) in shown:
                    shown[number, position] = shown[top, left]
        named |= own
        yield number, cells


def _text(cell: Any) -> str:
    match cell.value:
        case None:
            return ""
        case bool(truth):
            return str(truth).upper()
        case int(number) | float(number):
            digits = len(cell.number_format) if set(cell.number_format) == {"0"} else 0
            if number % 1 == 0:
                return f"{int(number):0{digits}}"
            return f"{Decimal(f'{number:.15g}'):{'f' if abs(number) >= 1e-9 else 'g'}}"
        case datetime.datetime() as moment:
            return moment.isoformat(" ").removesuffix(" 00:00:00")
        case other:
            text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), str(other))
            return text.replace("\r\n", "\n")
