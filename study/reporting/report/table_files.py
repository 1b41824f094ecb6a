"""Every table of a report as LaTeX, Markdown and CSV."""

from collections.abc import Iterator, Sequence

import pandas as pd

from study.reporting.export.file_names import file_stem
from study.reporting.export.spreadsheet import csv_bytes
from study.reporting.report import latex, markdown
from study.reporting.report.cells import Number
from study.reporting.report.document import Part, Report, Section, Table


def table_files(report: Report) -> dict[str, bytes]:
    """By file name. tables.tex is a document that compiles as it is, and shows them all."""
    tables: dict[str, tuple[str, Table]] = {}
    mark = "simulated " if report.simulated else ""
    for section in report.parts:
        if isinstance(section, Section):
            for table in _tables_in(section.parts):
                stem = file_stem(f"{mark}{section.title} {table.name}", tables)
                tables[stem] = section.title, table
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
    """Unrounded, with shares from 0 to 1, and each end of an interval in a column of its own."""
    columns = []
    for name, cells in zip(table.header, zip(*table.rows, strict=True), strict=True):
        values = [cell.value if isinstance(cell, Number) else cell for cell in cells]
        is_text = any(isinstance(value, str) for value in values)
        columns.append(pd.Series(values, name=name, dtype="str" if is_text else "object"))
        intervals = [cell.interval if isinstance(cell, Number) else None for cell in cells]
        for end, word in enumerate(("low", "high") if any(intervals) else ()):
            ends = [interval and interval[end] for interval in intervals]
            columns.append(pd.Series(ends, name=f"{name} {word}", dtype="float64"))
    if simulated:
        columns.append(pd.Series(True, columns[0].index, name="Simulated"))
    return pd.concat(columns, axis="columns")
