"""The reader of items returns what was written, or raises InputError."""

import base64
import csv
import io
import json
from contextlib import suppress
from unittest import mock

import openpyxl
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from PIL import Image, PngImagePlugin

from core.errors import InputError
from study.design.building.experiment_items import study_items
from study.design.building.storing import Rows
from study.design.experiments.own_items import count as counting
from study.design.experiments.own_items.columns import Columns
from study.design.experiments.own_items.reading import read_rows
from study.design.experiments.own_items.row import SINGLE
from study.design.sources import Sources
from study.design.study_file import read_study_file
from tests.core.files.ambiguous import looks_like_stray_quotes
from tests.study.design.building.studies import TEXTS, Folder, experiment, items_of

KINDS = ["similarity", "relevance", "choice", "triplet", "questionnaire"]
TRIPLES = [["Emma", "written by", "Jane Austen"]]

cells = st.one_of(
    st.text("ab ,;|\t\n\"'#=é€中😀\u2028", min_size=1).map(str.strip).filter(bool),
    st.sampled_from(["NA", "007", "1.10", "null", "photo.png", json.dumps(TRIPLES)]),
)
names = cells.map(lambda cell: " ".join(cell.split()))
tables = st.lists(st.tuples(names, names, cells), min_size=1, max_size=5)
json_values = st.recursive(
    st.none()
    | st.booleans()
    | st.integers(-1, 3)
    | st.floats()
    | st.sampled_from(["", "a", "b", "1", "\ud83d", "\0", "[", "."]),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["nodes", "edges", "id", "label", "root"]), inner)
    ),
    max_leaves=6,
)


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    return Folder(tmp_path_factory.mktemp("items"))


def read(folder, name, content, **columns):
    folder.write(name, content)
    return read_rows(name, Sources(folder.path, {}, True), [SINGLE], Columns(**columns))[0]


def plain(rows):
    return [(row.query, *row.conditions, row.stimuli[0].text) for row in rows]


@given(tables, st.sampled_from(",;\t|"), st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]))
def test_a_table_reads_as_written(shared, table, delimiter, encoding):
    assume(not looks_like_stray_quotes(table, delimiter))
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([("Query", "CONDITION", "text"), *table])
    assert plain(read(shared, "items.csv", text.getvalue().encode(encoding))) == table


@given(tables, st.booleans(), st.sampled_from(["\n", "\r\n\r\n", "list"]))
def test_json_reads_as_written(shared, table, escaped, between):
    records = [dict(zip(("query", "condition", "text"), row, strict=True)) for row in table]
    lines = between.join(json.dumps(record, ensure_ascii=escaped) for record in records)
    text = json.dumps(records, indent=2) if between == "list" else lines
    assert plain(read(shared, "items.jsonl", text)) == table


@settings(max_examples=150)
@given(
    st.sampled_from(KINDS),
    st.lists(
        st.dictionaries(st.sampled_from(list(Columns.model_fields)), json_values, max_size=1),
        min_size=2,
        max_size=2,
    ),
    st.sampled_from([{"text": "x"}, {"text_a": "x", "text_b": "y"}]),
)
def test_odd_json_is_refused_or_can_be_stored(shared, kind, oddities, stimuli):
    usual = {"query": "q", "reference": "r", **stimuli}
    shared.write("items.jsonl", "\n".join(json.dumps(usual | odd) for odd in oddities))
    file = read_study_file(shared.study(experiment(kind, items="items.jsonl")))
    with suppress(InputError):
        ((_, blocks, items),) = Rows.of(study_items(file, True, 1, lambda _: None)).experiments
        assert sum(block.size for block in blocks) == len(items) in (1, 2)


def test_a_workbook_reads_as_its_table_does(folder):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in [["My texts"], [], *csv.reader(TEXTS.splitlines())]:
        book.active.append(row)
    book.save(saved)
    assert plain(read(folder, "a.xlsx", saved.getvalue())) == plain(read(folder, "a.csv", TEXTS))


def test_people_see_a_workbooks_numbers_as_formatted_and_errors_are_no_items(folder):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in [["id", "text"], [1200, 0.5], [1201, "#REF!"]]:
        book.active.append(row)
    book.active["A2"].number_format, book.active["B2"].number_format = "#,##0", "0.0%"
    book.save(saved)
    (row,) = read(folder, "a.xlsx", saved.getvalue())
    assert (row.id, row.stimuli[0].text) == ("1200", "50.0%")


@pytest.mark.parametrize("columns", [{}, {"text": "data.text"}])
def test_label_studios_tasks_are_items(folder, columns):
    tasks = [{"id": 4, "data": {"text": "Hail"}}, {"id": 5, "data": {"text": "Fog"}}]
    rows = read(folder, "tasks.json", json.dumps(tasks), **columns)
    assert [(row.id, row.stimuli[0].text) for row in rows] == [("4", "Hail"), ("5", "Fog")]


def test_each_condition_may_count_its_ranks_from_0_or_1(folder):
    folder.write("items.csv", RANKS + "q,x,0,a\nq,x,1,b\nq,y,1,b\nq,y,2,a\n")
    items = items_of(folder.make(experiment("relevance", items="items.csv")))
    assert [item.hidden.ranks for item in items] == [{"x": 1, "y": 2}, {"x": 2, "y": 1}]


def test_queries_and_conditions_that_are_spelled_alike_get_a_notice(folder):
    folder.write("items.csv", "query,condition,text\nFog,our model,a\nfog,our_model,b\n")
    notices = " ".join(folder.make(experiment("questionnaire", items="items.csv")).stored.notices)
    assert '"Fog" and "fog"' in notices
    assert '"our model" and "our_model"' in notices


@pytest.mark.parametrize(("kind", "count"), [("questionnaire", 12), ("choice", 18)])
def test_items_are_counted_before_they_are_made_and_repeats_count_once(folder, kind, count):
    rows = [f"q{query},{system},{system}{query}" for query in range(3) for system in "abcd"]
    folder.write("items.csv", "\n".join(["query,condition,text", *rows, *rows]))
    study = experiment(kind, items="items.csv")
    with mock.patch.object(counting, "MAX_ITEMS", count):
        assert len(items_of(folder.make(study))) == count
    with mock.patch.object(counting, "MAX_ITEMS", count - 1):
        assert f"it makes {count} items or more" in folder.refusal(study)


def test_json_numbers_keep_their_digits(folder):
    (row,) = read(folder, "items.jsonl", '{"id": 7, "text": 1.10}')
    assert (row.id, row.stimuli[0].text) == ("7", "1.10")


def test_accents_and_spaces_typed_another_way_do_not_part_a_query_or_a_text(folder):
    table = "query,condition,text\nle café,x,Zoë\nle\xa0cafe\u0301,x,Zoe\u0308\n"
    assert plain(read(folder, "items.csv", table)) == [("le café", "x", "Zoë")] * 2


def test_a_mapped_column_loses_the_meaning_of_its_own_name(folder):
    (row,) = read(folder, "items.csv", "reference,query\nhello,q\n", text="reference", query="")
    assert (row.stimuli[0].text, row.reference, row.query) == ("hello", None, "")


def test_a_tree_cell_holds_one_tree_or_a_list(folder):
    lines = (json.dumps({"tree": tree}) for tree in (TRIPLES, json.dumps([TRIPLES, TRIPLES])))
    one, two = (row.stimuli[0].trees for row in read(folder, "items.jsonl", "\n".join(lines)))
    assert two == one * 2
    assert {node.label for node in one[0].nodes} == {"Emma", "Jane Austen"}


def shown_bytes(folder, name, data):
    folder.write(name, data)
    (row,) = read(folder, "items.csv", f"image\n{name}\n")
    return base64.b64decode(row.stimuli[0].image.partition(",")[2])


def test_images_keep_their_pixels_and_lose_the_notes_that_name_their_maker(folder):
    picture, notes, saved = Image.radial_gradient("L"), PngImagePlugin.PngInfo(), io.BytesIO()
    notes.add_text("Software", "our-model")
    picture.save(saved, "PNG", pnginfo=notes)
    png = shown_bytes(folder, "a.png", saved.getvalue())
    assert b"our-model" not in png
    assert Image.open(io.BytesIO(png)).tobytes() == picture.tobytes()
    svg = '<svg xmlns="http://www.w3.org/2000/svg">{}<circle r="4"/></svg>'
    noted = svg.format("<!-- ours --><title>ours</title><metadata>\nours</metadata>")
    assert shown_bytes(folder, "a.svg", noted).decode() == svg.format("")
    with pytest.raises(InputError, match=r'line 2, "image": .* is not a whole PNG'):
        shown_bytes(folder, "cut.png", saved.getvalue()[:300])


def test_images_too_large_to_store_together_are_refused(folder):
    folder.write("big.svg", f'<svg xmlns="http://www.w3.org/2000/svg">{" " * 4_000_000}</svg>')
    folder.write("items.csv", "image,text\n" + "".join(f"big.svg,{n}\n" for n in range(200)))
    assert "over 1 GB to store" in folder.refusal(experiment("relevance", items="items.csv"))


RANKS = "query,condition,rank,text\n"


@pytest.mark.parametrize(
    ("kind", "content", "keys", "words"),
    [
        ("questionnaire", "output\na", {}, 'columns = { text = "…" }. Its columns are: output.'),
        ("questionnaire", TEXTS, {"columns": {"text": "txet"}}, 'Did you mean "text"?'),
        ("questionnaire", TEXTS, {"columns": {"rank": "query"}}, "`columns.rank` has no use"),
        ("questionnaire", TEXTS, {"conditions": ["our"]}, 'Did you mean "ours"?'),
        ("questionnaire", TEXTS + "q3,ours,\n", {}, 'line 6, "text": it is empty'),
        ("questionnaire", TEXTS + ",ours,a\n", {}, 'line 6, "query": it is empty'),
        ("questionnaire", TEXTS + "q3,Ours,a\n", {}, '"Ours" is also spelled "ours"'),
        ("questionnaire", "text,id\n", {}, "there are no items"),
        ("questionnaire", "text,Text\na,b\n", {"columns": {"text": "TEXT"}}, "2 columns are"),
        ("questionnaire", "text\n" + "a" * 20_001, {}, "1 to 20,000 characters"),
        ("questionnaire", "tree\nEmma", {}, 'line 2, "tree": a tree is JSON'),
        ("questionnaire", "image\nno.png", {}, 'line 2, "image": There is no file no.png'),
        ("questionnaire", '{"text": "a"}\n{"text": "b"', {}, "line 2: this is not valid JSON"),
        ("questionnaire", '{"text": "a"}\n\n"b"', {}, "line 3: write each row as an object"),
        ("questionnaire", '{"text": [["a", "b", "c"]]}', {}, 'Trees go under "tree"'),
        ("relevance", RANKS + "q,x,-1,a", {}, '"-1" is no rank'),
        ("relevance", RANKS + "q,x,1,a\nq,x,1,b", {}, 'line 3: "x" already has another result'),
        ("relevance", "rank,text\n1,a", {}, 'a rank needs a "query" and a "condition"'),
        ("choice", "condition,text\nx,a\ny,b", {}, 'a row needs a "query" and a "condition"'),
        ("choice", "condition_a,text_a,text_b\nx,a,b", {}, "both condition_a and condition_b"),
        ("choice", "condition_a,condition_b,text_a,text_b\nx,x,a,b", {}, 'both sides are "x"'),
        ("triplet", "text_a,text_b\na,b", {}, 'a triplet needs a "reference"'),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_fault_is_named_with_its_place(folder, kind, content, keys, words):
    name = folder.write("items.jsonl" if content[0] == "{" else "items.csv", content).name
    assert words in folder.refusal(experiment(kind, items=name, **keys))


def test_trees_that_differ_only_in_stray_spaces_are_rated_once_for_both_conditions(folder):
    trees = {"ours": TRIPLES, "theirs": [["Emma ", "written  by", "Jane\tAusten"]]}
    lines = (json.dumps({"query": "q", "condition": c, "tree": tree}) for c, tree in trees.items())
    folder.write("items.jsonl", "\n".join(lines))
    (item,) = items_of(folder.make(experiment("relevance", items="items.jsonl")))
    assert [tag.condition for tag in item.hidden.tags] == ["ours", "theirs"]
