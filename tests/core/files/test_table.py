import bz2
import csv
import gzip
import io
import json
import zipfile
from contextlib import suppress
from itertools import chain
from unittest import mock

import openpyxl
import pandas as pd
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from core.errors import InputError
from core.files import read_grid, read_table
from tests.core.files.ambiguous import looks_like_stray_quotes

HEADER = ("rater", "score", "text")
LINE_ENDS = ["\n", "\r\n"]
CELL = st.text(" ,;|\t\"\n'\\#=aZé7", max_size=8).map(str.strip)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("tables")


def table_of(folder, text, expected=(), encoding="utf-8"):
    (folder / "t.csv").write_bytes(text.encode(encoding))
    return read_table(folder / "t.csv", expected)


def rows_of(table):
    return list(zip(*map(table.column, table.header), strict=True))


def written(rows, dialect, random):
    """The bytes of a file, and its name."""
    if dialect == "xlsx":
        book, saved = openpyxl.Workbook(), io.BytesIO()
        for row in [*random.choice([[], [["Ratings, May"], []]]), HEADER, *rows]:
            book.active.append(row)
        for cell in chain(*book.active.rows):
            cell.data_type = "s"
        book.save(saved)
        return saved.getvalue(), "t.xlsx"
    records = [dict(zip(HEADER, row, strict=True)) for row in rows]
    if dialect in ("records", "columns", "split"):
        text, name = pd.DataFrame(records).to_json(orient=dialect), "t.json"
    elif dialect == "jsonl":
        text, name = "\n".join(map(json.dumps, records)), random.choice(["t.jsonl", "t.txt"])
    else:
        above = ["", "sep={0}\n", "Ratings, May\n\n", "Ratings{0}{0}\n{0}{0}\n"]
        buffer = io.StringIO()
        buffer.write(random.choice(above).format(dialect))
        quoting, end = random.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]), random.choice(LINE_ENDS)
        writer = csv.writer(buffer, delimiter=dialect, quoting=quoting, lineterminator=end)
        writer.writerows([HEADER, *rows])
        text, name = buffer.getvalue(), "t.csv"
    data = text.encode(random.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"]))
    return random.choice([bytes, gzip.compress, bz2.compress])(data), name


@pytest.mark.parametrize("dialect", [*",;\t|", "xlsx", "jsonl", "records", "columns", "split"])
@settings(max_examples=30)
@given(
    rows=st.lists(st.tuples(CELL.filter(bool), CELL, CELL), min_size=1, max_size=6),
    random=st.randoms(),
    expected=st.sampled_from([(), HEADER[:2]]),
)
def test_a_table_in_any_dialect_is_read_back(folder, dialect, rows, random, expected):
    assume(not looks_like_stray_quotes(rows, dialect))
    data, name = written(rows, dialect, random)
    (folder / name).write_bytes(data)
    table = read_table(folder / name, HEADER if dialect == "xlsx" else expected)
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


def test_another_zip_archive_is_refused(folder):
    with zipfile.ZipFile(folder / "t.zip", "w") as archive:
        archive.writestr("t.csv", "a,b")
    with pytest.raises(InputError, match="zip archive"):
        read_table(folder / "t.zip")


@pytest.mark.parametrize("delimiter", "\t|")
def test_stray_quotes_do_not_swallow_the_rows_between_them(folder, delimiter):
    text = 'id,text\n1,"Wait\n2,Go\n3,A 12"\n'
    table = table_of(folder, text.replace(",", delimiter))
    assert (table.column("text"), len(table.notices)) == (['"Wait', "Go", 'A 12"'], 1)
    with pytest.raises(InputError, match="line 2: a quote opens here and swallows"):
        table_of(folder, text)


@pytest.mark.parametrize(
    "rows", [[("a", "b", "x\n||y")], [("a", "b", "x\nc|d|y"), ("a|b", "c", "d")]]
)
def test_quotes_hold_where_the_table_would_be_broken_without_them(folder, rows):
    text = io.StringIO()
    csv.writer(text, delimiter="|").writerows([HEADER, *rows])
    assert rows_of(table_of(folder, text.getvalue())) == rows


def test_one_column_may_hold_any_delimiter(folder):
    texts = ["Up; down", "Left, right", "In"]
    assert table_of(folder, "\n".join(["text", *texts]), ["text"]).column("text") == texts


def test_data_above_the_header_is_not_skipped_in_silence(folder):
    table = table_of(folder, "ann,1\nrater,score\nzoe,2\n", ["rater"])
    assert "line 2 is the header. Rows above it, skipped: 1" in table.notices[0]


@pytest.mark.parametrize("text", ["a,b\n" + "1,2\n" * 300, '{"a": 1}\n' * 300], ids=["csv", "json"])
def test_too_many_rows_are_refused(folder, text):
    (folder / "t.txt").write_text(text)
    assert len(read_table(folder / "t.txt", max_rows=300).lines) == 300
    with pytest.raises(InputError, match="more than 50 rows"):
        read_table(folder / "t.txt", max_rows=50)
