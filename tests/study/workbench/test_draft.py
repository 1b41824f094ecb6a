import tomllib
from contextlib import suppress
from copy import deepcopy
from functools import reduce
from operator import getitem
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from core.associations import AssociationSettings
from core.errors import InputError
from study.workbench import draft_experiments as edits
from study.workbench.draft import Draft
from study.workbench.draft_data import choose_files, data_settings
from study.workbench.terms import join_terms

FILMS = ["demo-films.tsv"]
COMMENTED = (Path(__file__).parents[3] / "treejury/demo/new_study.toml").read_text("utf-8")
TOP = 'name = "s"\n'
DATA = '[data.films]\nfiles = ["demo-films.tsv"]\n'
KIND = '[[experiments]]\nkind = "summary-choice"\n'
LAYOUTS = [
    TOP + DATA + KIND + 'queries = [["a", "b"]]',
    TOP + KIND + 'queries = [\n  ["a", "b"]  # why\n]\n[experiments.statements]\nx = "y"\n' + DATA,
    TOP + DATA + KIND + '[[experiments.queries]]\nterms = ["a", "b"]\n',
    TOP + 'experiments = [{ kind = "summary-choice", queries = [["a", "b"]] }]\n' + DATA,
    TOP + 'data.films.files = ["demo-films.tsv"]\n' + KIND + 'queries = [["a", "b"]]\n',
    TOP + 'data = { films = { files = ["demo-films.tsv"] } }\n' + KIND + 'queries = [["a", "b"]]',
]
reusing = settings(max_examples=40, suppress_health_check=[HealthCheck.function_scoped_fixture])


def add(draft, terms, files=FILMS, **changed):
    keys = AssociationSettings(**changed).model_dump()
    return edits.add_query(draft, "summary-choice", files, terms, keys)


def test_one_query_makes_a_study_file_that_another_visit_finds(draft, folder):
    add(draft, ("a", "b"))
    written = tomllib.loads(Draft(folder).checked().source)
    assert written["data"] == {"demo-films": {"files": FILMS}}
    assert written["experiments"] == [
        {"kind": "summary-choice", "data": "demo-films", "queries": [["a", "b"]]}
    ]


def test_a_query_joins_the_experiment_with_its_settings_and_is_never_there_twice(draft):
    names = [add(draft, ("a", "b")), add(draft, ("a", "b")), add(draft, ("a", "b"), diameter=3)]
    assert names == ["summary-choice"] * 3
    assert add(draft, ("c", "d"), k=2) == "summary-choice-2"
    first, second = draft.checked().experiments
    assert [query.label for query in first.queries] == ["a, b", "a, b (diameter 3)"]
    assert (first.k, second.k) == (5, 2)


@pytest.mark.parametrize("text", LAYOUTS)
def test_queries_and_data_are_added_however_the_file_is_laid_out(draft, text):
    draft.replace(text)
    add(draft, ("c", "d"), min_count=2)
    add(draft, ("e", "f"), ["demo-courses.xml"])
    draft.set(["raters_per_item"], 3)
    file = draft.checked()
    found = [(each.data, [query.terms for query in each.queries]) for each in file.experiments]
    assert found == [("films", [("a", "b"), ("c", "d")]), ("demo-courses", [("e", "f")])]
    assert file.settings.raters_per_item == 3


def test_an_uploaded_files_comments_survive_edits(draft):
    draft.replace_with_upload("s.toml", COMMENTED.replace("\n", "\r\n").encode("utf-16"))
    assert draft.text == COMMENTED
    add(draft, ("a", "b"))
    draft.set(["raters_per_item"], 3)
    draft.set(["wording", "next"], "Weiter")
    draft.set(["experiments", 0, "max_pairs_per_query"], 2)
    edits.set_query_lines(draft, 1, "x, y")
    comments = [line[line.index("#") :] for line in COMMENTED.splitlines() if "#" in line]
    assert [comment for comment in comments if comment not in draft.text] == []


@reusing
@given(st.text(st.characters(exclude_categories=["Cs"]), min_size=1) | st.just("\na\r\n[data.x]\n"))
def test_any_wording_is_kept_as_written(draft, text):
    draft.replace(LAYOUTS[0])
    draft.set(["experiments", 0, "instructions"], text)
    assert draft.checked().experiments[0].instructions == text.replace("\r\n", "\n")


@reusing
@given(
    st.sampled_from(LAYOUTS), st.lists(st.lists(st.sampled_from(["a", "b", "c, d"]), min_size=1))
)
def test_the_queries_become_the_lines_typed(draft, text, queries):
    draft.replace(text)
    lines = "\n".join(map(join_terms, queries))
    edits.set_query_lines(draft, 0, f"{lines}\n\n")
    assert edits.query_lines(draft.values()["experiments"][0]) == lines


def test_a_query_that_is_moved_keeps_its_own_keys(draft):
    add(draft, ("a", "b"), diameter=3)
    add(draft, ("c", "d"))
    edits.set_query_lines(draft, 0, "c, d\ne, f\na, b")
    moved = {"terms": ["a", "b"], "diameter": 3}
    assert draft.values()["experiments"][0]["queries"] == [["c", "d"], ["e", "f"], moved]


def test_changing_an_experiments_files_drops_only_a_table_with_nothing_to_lose(draft):
    add(draft, ("a", "b"))
    choose_files(draft, 0, ["demo-courses.xml"])
    assert [*draft.values()["data"]] == ["demo-courses"]
    draft.set(["data", "demo-courses", "language"], "de")
    choose_files(draft, 0, FILMS)
    assert data_settings(draft, ["demo-courses.xml"]).language == "de"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('name = "s', "not valid TOML"),
        (TOP + "experiments = 3", "line 2: `experiments`"),
        (TOP + "data = 3\n" + KIND, "line 2: `data`"),
        (TOP, "no experiment yet"),
        (TOP + KIND, "“summary-choice” has no query yet"),
        (LAYOUTS[0].replace("demo-films.tsv", "../draft.toml"), "only uploaded files"),
    ],
)
def test_a_faulty_draft_is_kept_and_explained(draft, text, said):
    draft.replace(text)
    with suppress(InputError):
        draft.set(["experiments", 5, "k"], 1)
    assert draft.text == text
    with pytest.raises(InputError, match=said):
        draft.checked()


KEYS = st.sampled_from(["plan", "wording", "x"])
VALUES = st.sampled_from(
    [None, None, 1, "a\nb", {}, {"x": 1}, ["a", "b"], ["a", {"x": 1}], [{"x": 1}]]
)


@settings(reusing, max_examples=60)
@given(st.sampled_from(LAYOUTS), st.data())
def test_any_edits_leave_what_the_same_edits_leave_of_plain_values(draft, text, data):
    draft.replace(text)
    plain = tomllib.loads(text)
    for _ in range(5):
        path = data.draw(st.sampled_from([[], ["experiments", 0], ["data", "films"]]))
        path, tables = [*path], [reduce(getitem, path, plain)]
        while True:
            table = tables[-1]
            key = data.draw(KEYS if isinstance(table, dict) else st.integers(0, len(table)))
            path.append(key)
            inner = (table if isinstance(table, dict) else dict(enumerate(table))).get(key)
            if not isinstance(inner, dict | list) or data.draw(st.integers(0, 3)) == 0:
                break
            tables.append(inner)
        value = deepcopy(data.draw(VALUES))
        if value is None and inner is None:
            continue
        draft.set(path, value)
        if value is None:
            del table[key]
            for above, name in zip(tables[-2::-1], path[-2::-1], strict=False):
                if isinstance(name, int) or above[name]:
                    break
                del above[name]
        elif key == len(table):
            table.append(value)
        else:
            table[key] = value
        assert tomllib.loads(draft.text) == plain
