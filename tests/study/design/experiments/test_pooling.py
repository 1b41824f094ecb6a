"""From TREC files to merged qrels, held against trec_eval."""

import gzip
import json
import os
from collections import defaultdict
from pathlib import Path
from random import Random
from statistics import fmean, median_low

import pytest
import pytrec_eval

from core.errors import InputError
from core.files.trec_texts import DOCUMENTS, TOPICS, read_passages
from study.analysis.collected import collect, contents_of
from study.analysis.findings import findings_of
from study.fieldwork.ruling import NO_GOLD, rule
from study.reporting.export import export_files
from tests.command_line import treejury
from tests.study.reporting.report.studies import at_random, built, own, rows_of, take_part

POOLED = """[[experiments]]
kind = "relevance"
runs = ["a.run", "b.run"]
topics = "topics.tsv"
documents = "documents.tsv"
"""


def write_collection(folder, random):
    """With ties, scores that tie only in single precision, twins, and a topic that a run lacks."""
    ids = [f"d;{n}" for n in range(14)]
    (folder / "documents.tsv").write_text(
        "".join(f"{d}\tText {n // 2}\n" for n, d in enumerate(ids))
    )
    (folder / "topics.tsv").write_text("".join(f"{n}\ttopic {n}\n" for n in range(1, 6)))
    scores = (1, 2, 3, 3.00000001, 3.00000002)
    for run, topics in {"a": "123459", "b": "1235"}.items():
        lines = (
            f"{topic} Q0 {id_} {rank} {random.choice(scores)} tag\n"
            for topic in topics
            for rank, id_ in enumerate(random.sample(ids, 9))
        )
        (folder / f"{run}.run").write_text("".join(lines))


def assert_trec_eval_agrees(database, runs, at):
    qrels = export_files(database, "s")["relevance.merged.qrels"].decode().splitlines()
    evaluator = pytrec_eval.RelevanceEvaluator(pytrec_eval.parse_qrel(qrels), {f"ndcg_cut.{at}"})
    reported = treejury("report", "s", "--json", "--db", database.url.database).json
    merged = reported["experiments"][0]["merged_ndcg"]
    for ours, run in zip(merged, runs, strict=True):
        scores = evaluator.evaluate(pytrec_eval.parse_run(run.read_text().splitlines()))
        theirs = {topic: each[f"ndcg_cut_{at}"] for topic, each in scores.items()}
        assert ours["queries"] == pytest.approx(theirs)
        assert ours["mean"] == pytest.approx(fmean(theirs.values()))
    return merged


@pytest.mark.parametrize(("keys", "at"), [("", 3), ("at = 2", 2), ("at = 8", 8)])
def test_trec_eval_gets_the_reports_ndcg_from_the_original_runs(tmp_path, keys, at):
    random = Random(at)
    write_collection(tmp_path, random)
    database = built(tmp_path, f"{POOLED}depth = 3\n{keys}", keys="cannot_judge = true")
    runs = [tmp_path / "a.run", tmp_path / "b.run"]

    def grade(trial):
        return {"relevance": "0" if trial.content.heading == "topic 2" else random.choice("0123")}

    take_part(database, grade, trials=8)  # Some topics have no grade, and one has a few.
    assert len(assert_trec_eval_agrees(database, runs, at)[0]["queries"]) < 5
    take_part(database, grade)
    take_part(database, grade)
    a, b = assert_trec_eval_agrees(database, runs, at)
    assert (a["condition"], len(a["queries"]), len(b["queries"])) == ("a", 5, 4)
    assert a["queries"]["2"] == 0

    files, given = export_files(database, "s"), defaultdict(list)
    names = {row["item"]: row["name"] for row in rows_of(files["items.csv"])}
    for row in rows_of(files["answers.csv"]):
        given[row["query"], names[row["item"]]].append(int(row["value"]))
    lines = {f"{topic} 0 {id_} {median_low(each)}" for (topic, id_), each in given.items()}
    assert set(files["relevance.merged.qrels"].decode().splitlines()) == lines

    def ruled(value):
        rule(database, "s", int(item), "relevance", value)
        assert_trec_eval_agrees(database, runs, at)
        qrels = export_files(database, "s")["relevance.merged.qrels"].decode().splitlines()
        return set(qrels) - lines, lines - set(qrels)

    item = next(row["item"] for row in rows_of(files["items.csv"]) if row["query"] == "2")
    assert ruled("3") == ({f"2 0 {names[item]} 3"}, {f"2 0 {names[item]} 0"})
    assert ruled(NO_GOLD) == (set(), {f"2 0 {names[item]} 0"})


def test_nists_run_is_pooled_and_its_grades_come_back(tmp_path):
    if not (data := os.environ.get("TREEJURY_DATASETS")):
        pytest.skip("TREEJURY_DATASETS is not set")
    run = Path(data) / "ndcg/results.test"
    known = pytrec_eval.parse_qrel((run.parent / "qrels.rel_level").read_text().splitlines())
    ids = {line.split()[2] for line in run.read_text().splitlines()}
    markup = "".join(f"<DOC>\n<DOCNO> {d} </DOCNO>\n<TEXT>\n{d}\n</TEXT>\n</DOC>\n" for d in ids)
    (tmp_path / "docs.gz").write_bytes(gzip.compress(markup.encode()))
    topics = (f"<top>\n<num> Number: {n}\n<title> {n}\n</top>\n" for n in known)
    (tmp_path / "topics").write_text("".join(topics))
    keys = f'runs = "{run}"\ntopics = "topics"\ndocuments = "docs.gz"\nscale = ["", "", "", "", ""]'
    database = built(tmp_path, f'[[experiments]]\nkind = "relevance"\n{keys}', raters=1)

    def grade(trial):
        given = known[trial.content.heading].get(trial.content.stimuli[0].text, 0)
        return {"relevance": str(max(given, 0))}

    assert len(take_part(database, grade)) == 30
    assert 0 < assert_trec_eval_agrees(database, [run], 10)[0]["mean"] < 1


@pytest.mark.parametrize(
    "written",
    [
        '7\t"Tea" is, they say, hot\n8\t"open\n9\tx\n',
        'id,text\n7,"""Tea"" is, they say, hot"\n8,"two\nlines"\n',
        'My corpus\n\ntext;Doc_ID;year\n"""Tea"" is, they say, hot";7;1999\n',
        'id\ttext\ttitle\n7\t"""Tea"" is, they say, hot"\t\n',
        '{"_id": "7", "title": "", "text": "\\"Tea\\" is, they say, hot", "meta": {"a": "b"}}\n',
        '{"id": 8, "contents": "x"}\n\n{"id": 7, "contents": "\\"Tea\\" is, they say, hot"}\n',
        json.dumps([{"docid": "7", "words": '"Tea" is, they say, hot'}], indent=1),
        "<DOC><DOCNO>7</DOCNO><DATE>1</DATE>\n"
        '<TEXT><P>&quot;Tea" is,\nthey say, hot</P></TEXT></DOC>',
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_documents_read_alike_in_every_form(tmp_path, written, encoding):
    (tmp_path / "d").write_text(written, encoding, newline="\r\n")
    found = read_passages([tmp_path / "d"], DOCUMENTS, "7".__eq__)
    assert found == {"7": ("", '"Tea" is, they say, hot')}


@pytest.mark.parametrize(
    "written",
    [
        "<top>\n<num> Number: 7\n<title> Topic: hot\n tea\n\n<desc> Description:\nHow hot?\n"
        "<narr> Narrative:\nNot coffee.\n</top>",
        '<topics><topic number="7"><query>hot tea</query><question>How hot?</question>'
        "<narrative>Not coffee.</narrative></topic></topics>",
        '{"query_id": "7", "title": "hot tea", "description": "How hot?", '
        '"narrative": "Not coffee."}',
    ],
)
def test_a_topic_keeps_its_description_and_narrative(tmp_path, written):
    (tmp_path / "t").write_text(written)
    assert read_passages([tmp_path / "t"], TOPICS) == {"7": ("hot tea", "How hot?\n\nNot coffee.")}


@pytest.mark.parametrize(
    ("file", "written", "message"),
    [
        ("documents.tsv", "d;1\tText\n", r"pooled documents are not in documents.tsv: d;"),
        ("documents.tsv", "id\tone\ttwo\nd;1\ta\tb\n", r"line 2: which of one, two is the text"),
        ("documents.tsv", "d;1\ta\nd;1\tb\n", r'line 2: "d;1" has another text'),
        ("documents.tsv", "<DOC><DOCNO>d;1</DOCNO>", r"<DOC> is never closed"),
        ("topics.tsv", "q1\ttea\n", r'none of the runs\' topics, such as "1". It has "q1"'),
        ("topics.tsv", "1\t\n", r'topic "1" has no text'),
    ],
)
def test_a_fault_is_named(tmp_path, file, written, message):
    write_collection(tmp_path, Random(1))
    (tmp_path / file).write_text(written)
    with pytest.raises(InputError, match=message):
        built(tmp_path, POOLED)


@pytest.mark.parametrize(("keys", "notices"), [("", 1), ("scale_from = 0", 0)])
def test_a_scale_from_one_is_kept_with_a_notice(tmp_path, keys, notices):
    rows = [
        {"query_id": "q 1", "query": "tea", "id": id_, "text": id_, "condition": c, "rank": rank}
        for c, ids in {"a": "xy", "b": "yz"}.items()
        for rank, id_ in enumerate(ids, 1)
    ]
    database = built(tmp_path, own(tmp_path, "relevance", rows, keys))
    take_part(database, lambda trial: {"relevance": trial.questions[0].values[0]})
    (found,) = findings_of(collect(database, "s")).experiments
    assert sum("earns gain" in notice for notice in found.notices) == notices
    lines = export_files(database, "s")["relevance.merged.qrels"].decode().splitlines()
    assert lines == [f"q_1 0 {id_} {notices}" for id_ in "xyz"]


def wide(*columns, prompt="Say"):
    return [{"prompt": f"{prompt} {n}", **{c: f"{c} says {n}" for c in columns}} for n in range(3)]


@pytest.mark.parametrize("kind", ["choice", "questionnaire"])
@pytest.mark.parametrize(
    ("columns", "keys", "prompt"),
    [
        (("model_a", "model_b", "model_c"), "", "Say"),
        (("output1", "output2"), "", "Two\nlines"),
        (("small", "large"), 'conditions = ["small", "large"]', "Say"),
    ],
)
def test_a_wide_table_builds_with_its_prompt_shown(tmp_path, kind, columns, keys, prompt):
    database = built(tmp_path, own(tmp_path, kind, wide(*columns, prompt=prompt), keys))
    assert take_part(database, at_random(Random(1)))
    collected = collect(database, "s")
    assert findings_of(collected).experiments[0].conditions == columns
    shown = {c.heading or c.reference.text for c in contents_of(database, collected).values()}
    assert shown == {f"{prompt} {n}" for n in range(3)}


def test_a_table_that_is_not_plainly_wide_gets_the_right_key(tmp_path):
    rows = [row | {"topic": "food", "score": "1"} for row in wide("small", "large")]
    with pytest.raises(InputError, match=r'conditions = \["small", "large"\]'):
        built(tmp_path, own(tmp_path, "choice", rows))
    long = [row | {"model": "small"} for row in wide("response")]
    with pytest.raises(InputError, match=r'no column "text". Say which'):
        built(tmp_path, own(tmp_path, "questionnaire", long))
