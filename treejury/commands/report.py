"""`treejury report`: a study's findings."""

from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path
from shutil import get_terminal_size
from textwrap import fill
from typing import TYPE_CHECKING, Annotated

import typer

from core.errors import InputError
from treejury.options import AsJson, DatabaseOption, Simulated, StudyName
from treejury.terminal import notice, print_json, print_table

if TYPE_CHECKING:
    from study.reporting.painter import Paint
    from study.reporting.report import Part, Report, Text


def report(
    name: StudyName,
    simulated: Simulated = False,
    as_json: AsJson = False,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE.html", help="Write it all, with charts, as HTML.")
    ] = None,
    tables: Annotated[
        Path | None,
        typer.Option(metavar="FOLDER", help="Write every table as LaTeX, Markdown and CSV."),
    ] = None,
    include_surplus: Annotated[
        bool,
        typer.Option("--include-surplus", help="Also count answers whose place went to another."),
    ] = False,
    judge: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A machine's answers, to set beside the people's."),
    ] = None,
    db: DatabaseOption = None,
) -> None:
    """Say what the answers show."""
    from db.database import Database
    from study.analysis.collected import collect
    from study.analysis.findings import findings_of
    from study.analysis.findings.judge import read_judge
    from study.analysis.findings.looks import log_look
    from study.reporting.painter import painter
    from study.reporting.report import findings_to_json, report_of

    if out and out.suffix.lower() not in (".html", ".htm"):
        raise InputError(
            f"{out}: --out writes HTML, so end the name in .html. "
            "For other forms there are --json and --tables."
        )
    if tables and tables.is_file():
        raise InputError(f"{tables} is a file. --tables writes several files, so name a folder.")
    database = Database(db)
    if not simulated:
        log_look(database, name)
    with painter() if out else nullcontext() as paint:
        collected = collect(database, name, simulated)
        judged = read_judge(judge, collected) if judge else None
        findings = findings_of(collected, include_surplus, judged)
        if out or tables:
            _write(report_of(findings, collected), out, tables, paint)
    if as_json:
        print_json(findings_to_json(findings, collected))
    elif not (out or tables):
        document = report_of(findings, collected)
        _print_heading(document.title, "=")
        _print_parts(document.parts)
        notice("\nAdd --out report.html for the charts and the detail.")
    if not simulated and not findings.started:
        notice("There are no real answers. For simulated ones, add --simulated.")


def _write(
    document: "Report", out: Path | None, tables: Path | None, paint: "Paint | None"
) -> None:
    from study.reporting.report import as_html, table_files

    if out:
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_text(as_html(document, paint), encoding="utf-8")
        notice(f"Wrote the report to {out}.")
    if tables:
        tables.mkdir(parents=True, exist_ok=True)
        for name, content in table_files(document).items():
            (tables / name).write_bytes(content)
        notice(f"Wrote the tables to {tables}.")


def _print_parts(parts: Sequence["Part"]) -> None:
    from study.reporting.report import Section, Table, Text
    from study.reporting.report.cells import printable

    for part in parts:
        match part:
            case Text():
                _print_text(part)
            case Table():
                print(f"\n{_wrapped(part.legend)}\n")
                rows = (list(map(printable, row)) for row in part.texts)
                print_table(list(map(printable, part.header)), rows)
            case Section(printed=True):
                _print_parts(part.parts)
            case Section(folded=False):
                print("\n")
                _print_heading(": ".join(filter(None, (part.experiment, part.title))), "-")
                _print_parts(part.parts)


def _print_text(text: "Text") -> None:
    label = "Warning" if text.tone == "warning" else text.label
    words = f"{label}: {text.text}" if label else text.text
    print(f"\n{_wrapped(words, '  ' if text.tone in ('note', 'caveat') else '')}")


def _print_heading(title: str, rule: str) -> None:
    from study.reporting.report.cells import printable

    print(printable(title), rule * len(title), sep="\n")


def _wrapped(text: str, indent: str = "") -> str:
    from study.reporting.report.cells import printable

    width = min(get_terminal_size((100, 0)).columns, 100)
    return fill(
        printable(text),
        width,
        initial_indent=indent,
        subsequent_indent=indent,
        break_on_hyphens=False,
    )
