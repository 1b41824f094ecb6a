"""Tables saved as Excel workbooks, with each cell as text."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from core.errors import InputError
from core.files.batch import in_batches
from core.files.binary import open_binary, unpacked_limit, unpacks_too_far
from core.files.grid import Grid, names_found
from core.files.text import MAX_TEXT_BYTES

_UNCALCULATED = re.compile(rb'<c r="(\w+)"(?![^>]*"str")[^>]*><f>[^<]*</f>(<v ?/>|<v></v>)?</c>')
_ESCAPE = re.compile(r"_x00([01][0-9A-F]|5F)_")


def is_workbook(path: Path) -> bool:
    with open_binary(path) as binary:
        return binary.read(4) == b"PK\x03\x04"


def read_workbook(path: Path, expected: Sequence[str]) -> Grid:
    """The one visible sheet that holds anything or, of several, that has the expected columns."""
    sheets = {name: grid for name, grid in _sheets(path).items() if len(grid)}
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
    notice = f'Of the sheets in {path.name}, only "{best[0]}" was read.'
    return replace(sheets[best[0]], notices=(notice,))


def _sheets(path: Path) -> dict[str, Grid]:
    import openpyxl  # Slow to import, and seldom needed.

    with open_binary(path, MAX_TEXT_BYTES) as binary:
        data = binary.read()
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > unpacked_limit(len(data)):
                raise unpacks_too_far(path, unpacked_limit(len(data)))
            _refuse_uncalculated(archive, path)
        with warnings.catch_warnings(action="ignore"):  # They concern styles and extensions.
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return {
                sheet.title: Grid.of(path, in_batches(_rows(sheet)))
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


def _refuse_uncalculated(archive: zipfile.ZipFile, path: Path) -> None:
    """openpyxl would give such a cell as an empty one."""
    for name in archive.namelist():
        if "worksheets/" in name and (cell := _UNCALCULATED.search(archive.read(name))):
            raise InputError(
                f"{path}, cell {cell[1].decode()}: its formula has never been calculated. "
                "Open the workbook in a spreadsheet program and save it."
            )


def _rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()  # Some programs state them wrongly, which would cut the table short.
    for number, row in enumerate(sheet.iter_rows(), 1):
        yield number, [_text(cell) for cell in row]


def _text(cell: Any) -> str:
    match cell.value:
        case None:
            return ""
        case bool(truth):
            return str(truth).upper()
        case int(number) | float(number):
            digits = len(cell.number_format) if set(cell.number_format) == {"0"} else 0
            return f"{int(number):0{digits}}" if number % 1 == 0 else f"{number:.15g}"
        case datetime.datetime() as moment:
            return moment.isoformat(" ").removesuffix(" 00:00:00")
        case other:
            text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), str(other))
            return text.replace("\r\n", "\n")
