from collections import defaultdict
from random import Random
from statistics import fmean

import pytest
import pytrec_eval

from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.fieldwork import running
from study.reporting.export import export_files
from study.reporting.export.file_names import file_stem
from tests.study.reporting.report.studies import (
    at_random,
    built,
    own,
    relevance,
    rows_of,
    take_part,
)


@pytest.mark.parametrize("gain", ["linear", "exponential"])
def test_trec_eval_gets_our_ndcg(tmp_path, gain):
    database = built(tmp_path, relevance(gain), raters=5)
    for seed, trials in enumerate([99, 99, 99, 4]):  # The last one stops within a list.
        take_part(database, at_random(Random(seed)), trials=trials)
    running.exclude(database, "s", 2, "asleep")
    assert_agrees(database, "cluster-relevance", topic_count=3 + 3 + 1)


def test_trec_eval_agrees_on_rankings_that_skip_ranks_and_miss_results(tmp_path):
    rankings = {"full": {"x": 1, "y": 2, "z": 3}, "sparse": {"z": 2, "w": 5}}
    rows = [
        {"query": query, "condition": condition, "text": text, "rank": rank}
        for query in ("one", "two")
        for condition, ranks in rankings.items()
        for text, rank in ranks.items()
    ]
    database = built(tmp_path, own(tmp_path, "relevance", rows))
    for seed in range(2):
        take_part(database, at_random(Random(seed)))
    assert_agrees(database, "relevance", topic_count=4)


def assert_agrees(database, experiment, topic_count):
    files = export_files(database, "s")
    (ours,) = findings_of(collect(database, "s")).experiments[0].measures
    qrels = pytrec_eval.parse_qrel(files[f"{experiment}.qrels"].decode().splitlines())
    topics = rows_of(files["topics.csv"])
    assert len(topics) == topic_count
    assert len(ours.means) >= 2
    for mean in ours.means:
        lines = files[f"{experiment}-{mean.condition}.run"].decode().splitlines()
        evaluator = pytrec_eval.RelevanceEvaluator(qrels, {"ndcg"})
        scores, by_query = evaluator.evaluate(pytrec_eval.parse_run(lines)), defaultdict(list)
        for row in topics:
            by_query[row["query"]].append(scores[row["topic"]]["ndcg"])
        assert fmean(map(fmean, by_query.values())) == pytest.approx(mean.mean)


def test_any_words_make_a_plain_file_name_of_their_own():
    assert file_stem("../Café: A/B") == "cafe-a-b"
    assert file_stem("中文") == "unnamed"
    assert file_stem("a b", taken={"a-b", "a-b-2"}) == "a-b-3"
