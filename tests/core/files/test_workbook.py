import datetime
import zipfile

import openpyxl
import pandas as pd
import pytest
import xlsxwriter

from core.errors import InputError
from core.files import read_table
from core.files.shown import as_shown
from tests.core.files.test_table import HEADER, rows_of

MAY = datetime.datetime(2024, 5, 1, 15, 7)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "t.xlsx"


def workbook(path, change=lambda book: None, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    change(book)
    book.save(path)
    return path


def test_a_workbook_gives_plain_cells(path):
    values = [1984, 2.5, 0.1 + 0.2, "NA", True, datetime.datetime(2024, 5, 1), 7, 2e-6]

    def pad(book):
        book["Data"]["B10"].number_format = "000"

    table = read_table(workbook(path, pad, Data=[["Title"], [], ["id", "v"], *enumerate(values)]))
    assert table.column("v") == [
        "1984",
        "2.5",
        "0.3",
        "NA",
        "TRUE",
        "2024-05-01",
        "007",
        "0.000002",
    ]
    assert (table.shown("v"), table.lines[0]) == (table.column("v"), 4)


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (0.125, "0%", "13%"),
        (1234.5, '"$"#,##0.00', "$1,234.50"),
        (-3, '"$"0.0', "-$3.0"),
        (-3, "#,##0_);[Red](#,##0)", "(3)"),
        (2.675, "0.00\\ [$€-407]", "2.68 €"),
        (7, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', "$7.00"),
        (1.5, '0.0## "kg"', "1.5 kg"),
        (1.5, "# ?/?", ""),
        (MAY, "mmm yyyy", "May 2024"),
        (MAY, "dddd, d mmmm yyyy", "Wednesday, 1 May 2024"),
        (MAY, "mm-dd-yy", ""),
        (MAY.time(), "h:mm AM/PM", "3:07 PM"),
        (datetime.timedelta(hours=26, minutes=5), "[h]:mm", "26:05"),
    ],
)
def test_a_number_format_is_applied(value, number_format, shown):
    assert as_shown(value, number_format) == shown


def test_of_several_sheets_the_expected_columns_choose_one(path):
    workbook(path, Notes=[["Read", "=1+1"]], Data=[HEADER, ["r", 1]])
    assert rows_of(read_table(path, ["rater"])) == [("r", "1", "")]
    with pytest.raises(InputError, match="sheets Notes, Data"):
        read_table(path)


def with_formulas(path, *results):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["a", "b"])
        for row, result in enumerate(results, 1):
            sheet.write(row, 0, row)
            sheet.write_formula(row, 1, f"=A{row + 1}+1", None, result)
    return path


@pytest.mark.parametrize(
    "write",
    [lambda p: workbook(p, Data=[["a", "b"], [1, "=A2+1"]]), lambda p: with_formulas(p, 0)],
    ids=["no result", "0 for a result"],
)
def test_a_formula_that_was_never_calculated_is_refused_where_it_is_used(path, write):
    table = read_table(write(path))
    assert table.column("a") == ["1"]
    with pytest.raises(InputError, match="cell B2: its formula"):
        table.column("b")


def test_formulas_with_results_are_read_and_a_doubtful_zero_is_named(path):
    assert read_table(with_formulas(path, 2, 3)).notices == ()
    table = read_table(with_formulas(path, 2, 0))
    assert (table.column("b"), "such as B3" in table.notices[0]) == (["2", "0"], True)


def test_the_merged_index_of_a_dataframe_counts_in_every_row(path):
    rows = [("ann", "q1", "4"), ("ann", "q2", "2"), ("bob", "q1", "5"), ("bob", "q2", "1")]
    pd.DataFrame(rows, columns=HEADER).set_index(list(HEADER[:2])).to_excel(path)
    assert rows_of(read_table(path)) == rows


def test_a_merged_title_is_no_header_and_a_tall_row_is_one_row(path):
    def merge(book):
        for cells in ("A1:C1", "B3:C3", "A4:A5", "B4:B5", "C4:C5"):
            book["Data"].merge_cells(cells)
        book["Data"].row_dimensions[3].hidden = True

    table = read_table(workbook(path, merge, Data=[["May"], HEADER, ["r", 1], ["s", 2, 3]]))
    assert rows_of(table) == [("r", "1", "1"), ("s", "2", "3")]
    assert "hidden or filtered rows, read like the others: 1" in table.notices[0]


def test_a_strict_workbook_is_read(path, tmp_path):
    usual = b"schemas.openxmlformats.org/spreadsheetml/2006"
    with (
        zipfile.ZipFile(workbook(path, Data=[HEADER, ["r", 1, "x"]])) as source,
        zipfile.ZipFile(tmp_path / "strict.xlsx", "w") as strict,
    ):
        for name in source.namelist():
            strict.writestr(
                name, source.read(name).replace(usual, b"purl.oclc.org/ooxml/spreadsheetml")
            )
    assert rows_of(read_table(tmp_path / "strict.xlsx")) == [("r", "1", "x")]
