"""What survey and crowd tools add to a table, and which of it is not data."""

import json
import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from core.files.batch import in_batches
from core.files.grid import Grid, folded
from core.plurals import many
from core.text import check_unicode

_IMPORT_ID = re.compile(r"""^\{\s*["']ImportId["']\s*:""")
_FORMS_TIME = re.compile(r"\d+/\d+/\d+ \d+:\d\d:\d\d")
_NO_ANSWERS = re.compile(r"_(First Click|Last Click|Page Submit|Click Count|DO(_.+)?)$")
_ONLY_ANSWER = ("", "Response", "Open-Ended Response")


@dataclass
class Export:
    """A table as its tool meant it. Answers that people really gave are never left out."""

    header: list[str]
    body: Grid
    tool: str = ""
    left_out: list[str] = field(default_factory=list)
    doubtful: list[str] = field(default_factory=list)
    shortest_row: int = 0
    """If the tool leaves cells off the end of a row."""
    asides: frozenset[str] = frozenset()
    """Columns that stand among the answers but hold none."""

    def notices(self) -> list[str]:
        if not self.tool:
            return []
        kept = f" Kept: {', '.join(self.doubtful)}." if self.doubtful else ""
        return [
            f"{self.body.path.name}: read as an export of {self.tool}. "
            f"Left out: {', '.join(self.left_out) or 'nothing'}.{kept}"
        ]

    def rows_with(self, names: Sequence[str], *values: str) -> NDArray[np.bool_]:
        found = np.zeros(len(self.body), bool)
        for position, key in enumerate(_keys(self.header)):
            if key in names:
                cells = pc.utf8_lower(self.body.column(position))
                found |= np.asarray(pc.is_in(cells, pa.array(values, cells.type)))
        return found

    def leave_out(self, rows: NDArray[np.bool_], noun: str) -> None:
        if rows.any():
            self.left_out.append(many(int(rows.sum()), noun))
            self.body = self.body.only(~rows)

    def mention(self, rows: NDArray[np.bool_], noun: str) -> None:
        if rows.any():
            self.doubtful.append(many(int(rows.sum()), noun))


def recognised(header: Sequence[str], body: Grid) -> Export:
    export = Export(list(header), body)
    first_rows = [body.row(index) for index in range(min(len(body), 2))]
    tool = tool_of(header)
    if any(_IMPORT_ID.match(cell) for row in first_rows for cell in row[:2]):
        tool = "Qualtrics"
    elif header[0] == "V1" and first_rows and first_rows[0][0] == "ResponseID":
        tool = "Qualtrics"  # Its legacy format.
    elif header[0] == "Timestamp" and first_rows and _FORMS_TIME.match(first_rows[0][0]):
        tool = "Google Forms"
    export.tool = tool
    if tool in _TIDYING:
        _TIDYING[tool](export)
    return export


def tool_of(header: Sequence[str]) -> str:
    keys = set(_keys(header))
    return next((tool for tool, columns in _SIGNATURES if keys.issuperset(columns)), "")


def _keys(row: Sequence[str]) -> list[str]:
    return [folded(cell).replace(" ", "") for cell in row]


def _qualtrics(export: Export) -> None:
    """Below the header stand the questions and, in a CSV file, their ids for importing."""
    ids = np.zeros(len(export.body), bool)
    for position in (0, 1):
        ids |= np.asarray(
            pc.match_substring_regex(export.body.column(position), _IMPORT_ID.pattern)
        )
    questions = export.rows_with(("responseid", "v1"), "response id", "responseid")
    questions |= export.rows_with(("startdate",), "start date")
    questions[:-1] |= ids[1:]
    if export.header[0] == "StartDate" and len(export.body) > 1:  # In any language.
        dated = pc.match_substring_regex(export.body.column(0), r"\d|^$").to_pylist()
        questions[0] |= dated[:2] == [False, True]
    export.leave_out(ids | questions, "extra header row")
    previews = export.rows_with(("status", "responsetype"), "survey preview", "survey test")
    previews |= export.rows_with(("distributionchannel",), "preview", "test")
    export.leave_out(previews, "preview or test response")
    export.mention(export.rows_with(("finished",), "false", "0"), "unfinished response")
    export.mention(export.rows_with(("status", "responsetype"), "spam"), "spam response")
    export.asides = frozenset(filter(_NO_ANSWERS.search, export.header))
    if export.asides:
        columns = many(len(export.asides), "column")
        export.doubtful.append(f"{columns} of timings or display order, which ranges skip")


def _google_forms(export: Export) -> None:
    """Its columns are called by their questions, and a form may ask one many times."""
    seen = Counter[str]()
    for position, name in enumerate(export.header):
        seen[name] += 1
        if name and seen[name] > 1:
            export.header[position] = f"{name} ({seen[name]})"
    if repeats := sum(count - 1 for name, count in seen.items() if name):
        export.doubtful.append(f"{many(repeats, 'repeated question')}, numbered (2), (3) and so on")


def _gorilla(export: Export) -> None:
    export.leave_out(export.rows_with(("eventindex",), "end of file"), "closing row")


def _survey_monkey(export: Export) -> None:
    """A second row names the parts of a question, which itself stands over the first part only."""
    body, questions = export.body, export.header
    if not len(body) or not export.rows_with(("respondentid",), "")[0]:
        return
    parts, question = body.row(0), ""
    export.header = []
    for position in range(max(len(questions), len(parts))):
        question = "".join(questions[position : position + 1]) or question
        part = "".join(parts[position : position + 1])
        export.header.append(question if part in _ONLY_ANSWER else f"{question} - {part}")
    export.leave_out(np.arange(len(body)) == 0, "extra header row")


def _mturk(export: Export) -> None:
    """A row ends with its last answer."""
    optional = re.compile(r"Answer\.|Approve$|Reject$")
    starts = (n for n, name in enumerate(export.header) if optional.match(name))
    export.shortest_row = next(starts, 0)
    export.mention(export.rows_with(("assignmentstatus",), "rejected"), "rejected assignment")
    _add_answers(export)


def _add_answers(export: Export) -> None:
    """Forms give all answers as one JSON cell, or a column of true and false for each option."""
    header, body = export.header, export.body
    options = [re.fullmatch(r"Answer\.(.+)\.([^.]+)", name) for name in header]
    if "Answer.taskAnswers" not in header and not any(options):
        return
    body.check_widths(len(header), len(header), export.shortest_row)
    rows = [(body.row(n) + [""] * len(header))[: len(header)] for n in range(len(body))]
    answers = [_answers_in(dict(zip(header, row, strict=True)), options) for row in rows]
    names = dict.fromkeys(name for each in answers for name in each)
    added = [name for name in names if f"Answer.{name}" not in header]
    longer = (
        row + [each.get(name, "") for name in added]
        for row, each in zip(rows, answers, strict=True)
    )
    grid = Grid.of(
        body.path, in_batches(zip(body.lines.tolist(), longer, strict=True)), body.delimiter
    )
    export.header, export.body = (
        header + [f"Answer.{name}" for name in added],
        grid.with_notices(*body.notices),
    )


def _answers_in(row: dict[str, str], options: Sequence[re.Match[str] | None]) -> dict[str, str]:
    given: dict[str, Any] = {}
    for option in filter(None, options):
        if (cell := row[option[0]].lower()) in ("true", "false"):
            given.setdefault(option[1], {})[option[2]] = cell == "true"
    with suppress(ValueError, TypeError, LookupError, RecursionError):
        given |= dict(json.loads(row["Answer.taskAnswers"])[0])

    def text(answer: Any) -> str:
        if isinstance(answer, dict):
            ticked = "; ".join(key for key, value in answer.items() if value is True)
            return str(answer.get("label", ticked))
        return "" if answer is None else str(answer)

    texts = {str(name): text(answer) for name, answer in given.items()}
    check_unicode("".join([*texts, *texts.values()]), "Answer.taskAnswers")
    return texts


def _prolific(export: Export) -> None:
    for status in ("returned", "timed-out", "rejected"):
        export.mention(export.rows_with(("status",), status), f"{status} submission")


_SIGNATURES = (
    ("Qualtrics", ("startdate", "enddate", "responseid")),
    ("Qualtrics", ("responseid", "distributionchannel")),
    ("SurveyMonkey", ("respondentid", "collectorid")),
    ("MTurk", ("hitid", "workerid")),
    ("Prolific", ("submissionid", "participantid", "status")),
    ("Gorilla", ("eventindex", "participantprivateid")),
    ("Label Studio", ("annotationid", "annotator", "leadtime")),
)
_TIDYING = {
    "Qualtrics": _qualtrics,
    "SurveyMonkey": _survey_monkey,
    "MTurk": _mturk,
    "Prolific": _prolific,
    "Google Forms": _google_forms,
    "Gorilla": _gorilla,
}
