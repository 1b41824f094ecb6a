import ast
import re
import textwrap
from dataclasses import dataclass, field
from pathlib import Path

import pytest
from pydantic import TypeAdapter

from db.database import Database
from db.errors import StorageError
from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.fieldwork.simulation import simulate
from study.model import questions
from study.model.stored import CONTENT
from study.model.tasks import standard
from study.model.tasks.task import LAYOUTS, Task
from study.reporting.export import export_files
from tests.plain_study import plain_study
from tests.study.reporting.report.studies import rows_of

ROOT = Path(__file__).parents[3]


def test_no_file_compares_a_kind_with_a_name():
    names = {*LAYOUTS, *(each("", "").kind for each in questions.TYPES)}
    compared = [
        f"{path.relative_to(ROOT)}:{node.lineno}"
        for folder in ("study", "pages", "treejury")
        for path in (ROOT / folder).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Compare)
        and re.search(r"\b(kind|task)\b", ast.unparse(node.left))
        and names & {each.value for each in ast.walk(node) if isinstance(each, ast.Constant)}
    ]
    assert compared == []


def test_a_type_from_a_later_version_is_refused():
    with pytest.raises(StorageError, match="newer TreeJury"):
        CONTENT.load('{"questions": [{"key": "k", "text": "?", "kind": "dial"}]}')


def test_the_manuals_new_type_runs_from_build_to_export(tmp_path, monkeypatch):
    manual = (ROOT / "docs/architecture.md").read_text("utf-8")
    code = re.search(r"(?s)```python\n( +@dataclass.*?)```", manual)[1]
    names = vars(questions.question) | {"dataclass": dataclass, "field": field}
    exec(textwrap.dedent(code), names)
    monkeypatch.setitem(questions._READERS, "yes_no", TypeAdapter(names["YesNo"]))
    asked = names["YesNoTable"](name="true", question="Is it true?", type="yes_no").asked()
    task = Task("relevance", "Title", "Read it.", (asked,))
    monkeypatch.setattr(standard, "RELEVANCE", task)
    database = Database(tmp_path / "study.db")
    plain_study(database, {"kind": "relevance", "size": 2, "queries": 8}, attention_checks=1)
    simulate(database, "plain", 5, favour=["alpha"], effect=3)
    (found,) = findings_of(collect(database, "plain", simulated=True)).experiments
    assert found.comparisons[0].winner == "alpha"
    rows = rows_of(export_files(database, "plain", simulated=True)["answers.csv"])
    given = {(row["value"], float(row["score"])) for row in rows}
    assert given == {("no", 0), ("yes", 1)}
