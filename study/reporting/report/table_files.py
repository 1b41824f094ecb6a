"""Every table of a report as LaTeX, Markdown and CSV."""

from collections.abc import Iterator, Sequence

import pandas as pd

from study.model.names import code_of
from study.reporting.export.file_names import file_stem
from study.reporting.export.spreadsheet import csv_bytes
from study.reporting.report import latex, markdown
from study.reporting.report.cells import Cell, Number
from study.reporting.report.document import Part, Report, Section, Table


def table_files(report: Report) -> dict[str, bytes]:
    """By file name. tables.tex is a document that compiles as it is, and shows them all."""
    tables: dict[str, tuple[str, Table]] = {}
    mark = "simulated " if report.simulated else ""
    for section in report.parts:
        if isinstance(section, Section):
            for table in _tables_in(section.parts):
                title = section.experiment or section.title
                tables[file_stem(f"{mark}{title} {table.name}", tables)] = title, table
    files = {"tables.tex": latex.document(tables).encode()} if tables else {}
    for stem, (title, table) in tables.items():
        caption = f"{title}: {table.legend}"
        files[f"{stem}.tex"] = latex.table(table, caption, stem).encode()
        files[f"{stem}.md"] = markdown.table(table, caption).encode()
        files[f"{stem}.csv"] = csv_bytes(_exact(table, report.simulated))
    return files


def _tables_in(parts: Sequence[Part]) -> Iterator[Table]:
    for part in parts:
        if isinstance(part, Section):
            yield from _tables_in(part.parts)
        elif isinstance(part, Table):
            yield part


def _exact(table: Table, simulated: bool) -> pd.DataFrame:
    """Unrounded, with methods by their codes, and each end of an interval in its own column."""
    columns = []
    for name, cells in zip(map(code_of, table.header), zip(*table.rows, strict=True), strict=True):
        values = list(map(_for_a_program, cells))
        is_text = any(isinstance(value, str) for value in values)
        columns.append(pd.Series(values, name=name, dtype="str" if is_text else "object"))
        intervals = [cell.interval if isinstance(cell, Number) else None for cell in cells]
        for end, word in enumerate(("low", "high") if any(intervals) else ()):
            ends = [interval and interval[end] for interval in intervals]
            columns.append(pd.Series(ends, name=f"{name} {word}", dtype="float64"))
    if simulated:
        columns.append(pd.Series(True, columns[0].index, name="Simulated"))
    return pd.concat(columns, axis="columns")


def _for_a_program(cell: Cell) -> str | float | None:
    if isinstance(cell, Number):
        return cell.value
    return code_of(cell) if isinstance(cell, str) else cell
