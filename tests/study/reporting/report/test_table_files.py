import re

import lxml.html
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from study.reporting.report import Report, Section, Table, latex, markdown, table_files
from study.reporting.report.cells import number, p_value, percent
from study.reporting.report.document import MAX_ROWS_SHOWN
from study.reporting.report.latex_text import escaped
from tests.study.reporting.report.studies import rows_of

MARKUP = st.lists(
    st.sampled_from(
        [*"\\`*_{}[]()<>|#~$&%^!:.-= \naéǘλ中\u0301", "&amp;", "<b>", "www.", "http://"]
    )
).map("".join)


@settings(max_examples=60)
@given(MARKUP)
def test_a_markdown_parser_reads_back_the_text(text):
    written = markdown.table(Table("t", "", (text, "n"), [(text, 1)]), text)
    page = lxml.html.fromstring(MarkdownIt().enable(["table", "strikethrough"]).render(written))
    line = " ".join(text.split())
    assert [cell.text or "" for cell in page.xpath("//th | //td")] == [line, "n", line, "1"]
    assert not page.xpath("//td/* | //p/*")


@given(MARKUP)
def test_no_text_can_end_a_latex_cell_or_group(text):
    bare = re.sub(r"\$(-|\\[A-Za-z]+)\$|\\[^A-Za-z\\]", "", escaped(text))
    assert not set(bare) & set("&%$#_^~\n")
    assert "\\\\" not in bare
    while (inner := re.sub(r"\{[^{}]*\}", "", bare)) != bare:
        bare = inner
    assert not set(bare) & set("{}")


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("\\input{x}", r"\textbackslash{}input\{x\}"),
        ("[a] -- 5%", r"{[}a] {-}- 5\%"),
        ("Cafe\u0301 naïve Dvořák Łódź", r"Caf\'{e} na\"{\i}ve Dvo\v{r}\'{a}k \L{}\'{o}d\'{z}"),
        ("λ < 1", r"$\lambda$ \textless{} 1"),
        ("中", r"{\ifdefined\Umathchar 中\else[U+4E2D]\fi}"),
    ],
)
def test_latex_spellings(text, written):
    assert escaped(text) == written


def test_a_latex_table_has_booktabs_rules_and_numbers_to_the_right():
    table = Table("t", "", ("Method", "Mean"), [("a_b", number(-1.234, 2, (-2, 0.001)))])
    lines = latex.table(table, "Means", "means").splitlines()
    start = lines.index(r"\begin{tabular}{lr}") + 1
    assert lines[start : start + 5] == [
        *(r"\toprule", r"Method & Mean \\", r"\midrule"),
        *(r"a\_b & $-$1.23 [$-$2.00, 0.00] \\", r"\bottomrule"),
    ]


def test_numbers_read_as_in_a_paper():
    assert percent(0.7975, (0.7, 0.9)).text == "79.8% [70.0, 90.0]"
    assert number(-0.001).text == "0.00"
    assert [p_value(p).text for p in (0.0004, 0.0394)] == ["< 0.001", "0.039"]


def test_a_very_long_table_is_cut_for_reading_and_says_so_but_is_whole_as_csv():
    table = Table("t", "All.", ("n",), [(n,) for n in range(MAX_ROWS_SHOWN + 1)])
    files = table_files(Report("", False, (Section("s", (table, table)),)))
    assert len(rows_of(files["s-t.csv"])) == len(rows_of(files["s-t-2.csv"])) == 1001
    assert b"first 1,000 of 1,001 rows" in files["s-t.md"]
    assert b"longtable" in files["s-t.tex"]
