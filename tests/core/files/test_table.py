import csv
import datetime
import io
import zipfile
from contextlib import suppress
from unittest import mock

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.errors import InputError
from core.files import read_grid, read_table

HEADER = ("rater", "score", "text")
CELL = st.text(" ,;|\t\"\n'\\#=aZé7", max_size=8).map(str.strip)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("tables")


def table_of(folder, text, expected=(), encoding="utf-8"):
    (folder / "t.csv").write_bytes(text.encode(encoding))
    return read_table(folder / "t.csv", expected)


def rows_of(table):
    return list(zip(*map(table.column, table.header), strict=True))


def workbook(folder, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(folder / "t.xlsx")
    return folder / "t.xlsx"


@given(
    rows=st.lists(st.tuples(CELL.filter(bool), CELL, CELL), max_size=6),
    delimiter=st.sampled_from(",;\t|"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    line_end=st.sampled_from(["\n", "\r\n"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    above=st.sampled_from(["", "sep={0}\n", "Ratings, May\n\n", "Ratings{0}{0}\n{0}{0}\n"]),
    expected=st.sampled_from([(), HEADER[:2]]),
)
def test_what_the_csv_module_writes_is_read_back(
    folder, rows, delimiter, quoting, line_end, encoding, above, expected
):
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator=line_end)
    writer.writerows([HEADER, *rows])
    table = table_of(folder, above.format(delimiter) + text.getvalue(), expected, encoding)
    assert (table.header, rows_of(table)) == (HEADER, rows)


@given(st.binary(max_size=40) | st.text(',;\t"\n\r\0ab ', max_size=40).map(str.encode))
def test_any_bytes_give_even_columns_or_the_input_error(folder, data):
    (folder / "any.csv").write_bytes(data)
    with suppress(InputError):
        table = read_table(folder / "any.csv")
        assert all(len(table.column(name)) == len(table.lines) for name in table.header)


@given(st.lists(st.lists(st.text("ab é", max_size=3), max_size=3), max_size=8), st.integers(1, 9))
def test_the_fast_way_without_quotes_matches_the_csv_module(folder, rows, block):
    def grid_of(last_line):
        text = "sep=,\n" + "".join(",".join(row) + "\n" for row in rows) + last_line
        (folder / "t.csv").write_bytes(text.encode())
        grid = read_grid(folder / "t.csv")
        return grid.top, list(grid.lines), list(grid.widths)

    with mock.patch("core.files.delimited.BLOCK", block):
        assert grid_of("end") == grid_of('"end"')


def test_real_ratings_match_the_csv_module(datasets):
    path = datasets / "ratings/rankme-likert-quality.csv"
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = (tuple(map(str.strip, row)) for row in csv.reader(file))
    table = read_table(path)
    assert (table.header, rows_of(table)) == (header, rows)


def test_lines_count_titles_gaps_and_texts_of_several_lines(folder):
    table = table_of(folder, 'sep=;\nTitle\na;b\n1;"x\n\ny"\n\n;\n2;z\n')
    assert (table.lines, table.column("b")) == ([4, 9], ["x\n\ny", "z"])


def test_a_long_text_is_one_cell(folder):
    essay = "One line, then another.\n" * 30_000 + "End"
    assert table_of(folder, f'id,text\n1,"{essay}"\n').column("text") == [essay]


def test_decimal_commas_do_not_pass_for_delimiters(folder):
    assert table_of(folder, "a;b\n1,5;2,5\n3,5;4,5\n").column("b") == ["2,5", "4,5"]


def test_expected_names_find_the_header_below_a_wide_title(folder):
    table = table_of(folder, "Exported,May,2024\nRater,Score,Text\nr,1,x\n", ["rater"])
    assert table.column("rater") == ["r"]


def test_a_last_column_without_a_name_does_not_hide_the_header(folder):
    assert table_of(folder, "a,b,\n1,2,x\n3,4,y\n").column("a") == ["1", "3"]


def test_tabs_need_no_quoting(folder):
    table = table_of(folder, 'a\tb\n"Weird Al" Yankovic\t"Heroes"\n')
    assert rows_of(table) == [('"Weird Al" Yankovic', '"Heroes"')]


def test_the_header_of_a_second_file_is_not_a_row(folder):
    assert rows_of(table_of(folder, "a,b\n1,2\n\ufeffa,b\n3,4\n")) == [("1", "2"), ("3", "4")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,b\n1,2\n1,2,3\n", "line 3: expected 2 columns, found 3. Put quotes"),
        ("a,b\n1,2,3\n4,5,6\n", "line 2: expected 2 columns, found 3"),
        ("a,b,c\n1,2,3\n1,2\n", "line 3: expected 3 columns, found 2"),
        ('a,b\n1,2\n1,"x\n2,y\n', "line 3: a cell starts with a quote"),
        ('a,b\n1,"' + "x" * 1_000_001 + '"', "line 2: a cell has more than 1,000,000"),
        ("a,b\n1," + "x" * 1_000_001, "line 2: a cell has more than 1,000,000"),
        ("x,y;z\n1,2;3\n", 'parted by "," or by ";"'),
        ("\n,,\n", "empty"),
        ("%PDF-1.4", "a PDF"),
        ("a,b\n\0\0\0", "not a text file"),
    ],
    ids=lambda value: value[:25],
)
def test_a_broken_table_is_refused_with_its_cause(folder, text, message):
    with pytest.raises(InputError, match=message):
        table_of(folder, text, ["a"])


def test_a_column_must_be_there_once(folder):
    table = table_of(folder, "Rater,x,x\n1,2,3\n")
    with pytest.raises(InputError, match='Did you mean "Rater"'):
        table.column("raters")
    with pytest.raises(InputError, match='2 columns are called "x"'):
        table.column("x")


def test_a_workbook_gives_cells_as_they_are_shown(folder):
    values = [1984, 2.5, 0.1 + 0.2, "NA", True, datetime.datetime(2024, 5, 1), 7]
    path = workbook(folder, Data=[["Title"], [], ["id", "value"], *enumerate(values)])
    book = openpyxl.load_workbook(path)
    book["Data"]["B10"].number_format = "000"
    book.save(path)
    table = read_table(path)
    assert table.column("value") == ["1984", "2.5", "0.3", "NA", "TRUE", "2024-05-01", "007"]
    assert table.lines[0] == 4


def test_of_several_sheets_the_expected_columns_choose_one(folder):
    path = workbook(folder, Notes=[["Read", "me"]], Data=[HEADER, ["r", 1]])
    assert rows_of(read_table(path, ["rater"])) == [("r", "1", "")]
    with pytest.raises(InputError, match="sheets Notes, Data"):
        read_table(path)


def test_a_formula_that_was_never_calculated_is_not_an_empty_cell(folder):
    with pytest.raises(InputError, match="cell B2: its formula"):
        read_table(workbook(folder, Data=[["a", "b"], [1, "=A2+1"]]))


def test_another_zip_archive_is_refused(folder):
    with zipfile.ZipFile(folder / "t.zip", "w") as archive:
        archive.writestr("t.csv", "a,b")
    with pytest.raises(InputError, match="zip archive"):
        read_table(folder / "t.zip")
