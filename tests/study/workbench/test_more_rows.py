import io
import json

import pytest
from openpyxl import Workbook

from core.errors import InputError
from db.database import Database
from study.fieldwork.participation import join, new_token
from study.workbench.draft_build import Snapshot
from study.workbench.drafts import upload
from study.workbench.more_rows import with_more_rows
from study.workbench.opening import open_study, standing
from study.workbench.uploads import store

STUDY = """
name = "s"
[[experiments]]
kind = "annotation"
columns = { text = "Review", id = "No." }
questions = [{ name = "tone", question = "Tone?", type = "label", options = ["good", "bad"] }]
"""
HEADER = ["No.", "Review", "note"]
OLD = [[1, 'Said "no",\nthen left', "a"], [2, "007", ""], [3, "=1+1 ✓\u2028", "c"]]
NEW = [[4, "[not a tree]", "d"], [5, "null", "e"]]


def as_csv(rows):
    cells = ([str(cell).replace('"', '""') for cell in row] for row in [HEADER, *rows])
    return "".join(";".join(f'"{cell}"' for cell in row) + "\r\n" for row in cells).encode()


def as_json(rows):
    return json.dumps([{"review": text, "no.": number} for number, text, _ in rows]).encode()


def as_xlsx(rows):
    book, content = Workbook(), io.BytesIO()
    for row in [HEADER, *rows]:
        book.active.append(row)
        book.active.cell(book.active.max_row, 2).data_type = "s"
    book.save(content)
    return content.getvalue()


WRITERS = {"csv": as_csv, "json": as_json, "xlsx": as_xlsx}


def added(draft, name, content):
    more = upload(draft, name, io.BytesIO(content), replacing=False)
    joined, rows = with_more_rows(draft.folder, draft.values()["experiments"][0], more)
    draft.set(["experiments", 0, "items"], joined)
    return rows


def start(draft, suffix):
    draft.replace(STUDY)
    first = store(draft.folder, f"t.{suffix}", io.BytesIO(WRITERS[suffix](OLD)))
    draft.set(["experiments", 0, "items"], first)


@pytest.mark.parametrize(("first", "then"), [("csv", "csv"), ("xlsx", "json"), ("json", "xlsx")])
def test_a_begun_study_grows_by_the_new_rows_alone_or_by_a_longer_file(
    draft, tmp_path, first, then
):
    start(draft, first)
    location = str(tmp_path / "s.db")
    open_study(Snapshot.of(draft), location)
    join(Database(location), "s", new_token(), {})
    for rows, items in ((NEW[:1], 4), (NEW + OLD, 5)):
        assert added(draft, f"t.{then}", WRITERS[then](rows)) == 1
        assert standing(Snapshot.of(draft), location) == "frozen"
        built = open_study(Snapshot.of(draft), location)
        assert (built.action, built.workload.items) == ("updated", items)
        assert standing(Snapshot.of(draft), location) == "open"


@pytest.mark.parametrize(
    ("content", "said"),
    [(as_csv(OLD[:2]), "Every row of t-2.csv is in t.csv"), (b"No.,Body\n9,x\n", '"Review"')],
)
def test_a_table_with_nothing_new_or_other_columns_is_refused(draft, content, said):
    start(draft, "csv")
    with pytest.raises(InputError, match=said):
        added(draft, "t.csv", content)
    assert (draft.folder.uploads / "t.csv").read_bytes() == as_csv(OLD)
