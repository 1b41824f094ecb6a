import json
from dataclasses import asdict

import numpy as np
import pytest
import pytrec_eval
from scipy import stats

from study.analysis.stats import verdict
from tests.study.analysis.findings.made_up import built, found, take_part, texts

ONE_STATEMENT = 'statements = {clear = "It is clear."}'
RANKED = ["query,condition,rank,text"] + [
    f"q{q},{condition},{rank},{text}{q}"
    for q in range(2)
    for condition, order in {"x": "abc", "y": "cad"}.items()
    for rank, text in enumerate(order, 1)
]


def test_a_questionnaire_is_compared_in_pairs_on_each_statement(tmp_path):
    statements = 'statements = {short = "It is short.", clear = "It is clear."}'
    database = built(tmp_path, "questionnaire", texts(), keys=statements)
    scores = np.random.default_rng(1).integers(1, 6, (3, 2, 3))
    for own in scores:
        given = {
            f"{'xy'[c]}{q}": {"short": "3", "clear": str(v)} for (c, q), v in np.ndenumerate(own)
        }
        take_part(database, given.get)
    (experiment,) = found(database).experiments
    short, clear = experiment.comparisons
    x, y = scores[:, 0].ravel(), scores[:, 1].ravel()
    assert (experiment.answers, experiment.raters, experiment.queries) == (18, 3, 3)
    assert (short.measure, short.difference, short.p) == ("short", 0, None)
    assert (clear.difference, clear.p_plain) == pytest.approx(
        (x.mean() - y.mean(), stats.ttest_rel(x, y).pvalue)
    )
    counts = {(d.measure, d.condition): d.counts for d in experiment.distributions}
    assert counts["clear", "y"] == tuple(np.bincount(y, minlength=6)[1:])
    means = {(m.measure, m.condition, m.query): m.mean for m in experiment.by_query}
    assert means["clear", "x", "q2"] == pytest.approx(scores[:, 0, 2].mean())


def test_a_choice_among_three_counts_each_pair_by_condition_and_not_by_side(tmp_path):
    database = built(tmp_path, "choice", texts(2, "xyz"), keys='reason = "Why?"', raters=2)
    for _ in range(2):
        take_part(database, lambda a, b: {"choice": str(int(b < a)), "reason": min(a, b)})
    findings = found(database)
    (experiment,) = findings.experiments
    assert [(c.a, c.b, c.n_a, c.mean_a) for c in experiment.comparisons] == [
        ("x", "y", 4, 1),
        ("x", "z", 4, 1),
        ("y", "z", 4, 1),
    ]
    assert [mean.mean for mean in experiment.measures[0].means] == [1, 0.5, 0]
    assert [reason.choice for reason in experiment.reasons] == [
        r.text[0] for r in experiment.reasons
    ]
    assert len(experiment.reasons) == 12
    assert sum(rater.left_share for rater in findings.raters) == 1


def test_ndcg_is_trec_evals_over_the_lists_that_were_scored_whole(tmp_path):
    database = built(tmp_path, "relevance", RANKED, top="cannot_judge = true", raters=2)
    grades = {"a0": 5, "b0": 1, "c0": 3, "d0": 2, "a1": 1, "b1": 2, "c1": 4, "d1": 4}
    take_part(database, grades.get)
    take_part(database, lambda text: {"cannot_judge": "No idea."} if text[0] == "a" else 5)
    (experiment,) = found(database).experiments
    qrels = {str(q): {text: grades[f"{text}{q}"] for text in "abcd"} for q in range(2)}
    judge = pytrec_eval.RelevanceEvaluator(qrels, {"ndcg"})
    for mean, order in zip(experiment.measures[0].means, ("abc", "cad"), strict=True):
        run = {q: {text: -float(rank) for rank, text in enumerate(order)} for q in qrels}
        expected = np.mean([each["ndcg"] for each in judge.evaluate(run).values()])
        assert (mean.n, mean.mean) == (2, pytest.approx(expected))
    assert (experiment.answers, experiment.cannot_judge) == (16, 2)
    assert "leaves out 2 of 4 lists" in experiment.notices[-1]


def test_without_conditions_each_item_gets_a_consensus(tmp_path):
    database = built(tmp_path, "similarity", ["id,text_a,text_b", "one,a,b", "two,c,d"])
    for first, second in [(2, 1), (2, 3), (5, 5)]:
        take_part(database, lambda *shown, a=first, c=second: a if "a" in shown else c)
    (experiment,) = found(database).experiments
    assert [(c.name, c.label, c.votes, c.answers, c.mean) for c in experiment.consensus] == [
        ("one", "2", 2, 3, 3),
        ("two", None, 1, 3, 3),
    ]
    assert (experiment.comparisons, experiment.agreement[0].alpha.items) == ((), 2)
    assert experiment.distributions[0].counts == (1, 2, 1, 0, 2)


def test_a_choice_without_conditions_is_labelled_as_the_file_has_it(tmp_path):
    database = built(tmp_path, "choice", ["text_a,text_b", "no,yes"], keys='reason = ""', raters=2)
    for _ in range(2):
        take_part(database, lambda *shown: shown.index("yes"))
    (consensus,) = found(database).experiments[0].consensus
    assert (consensus.label, consensus.votes, consensus.mean) == ("b", 2, None)


@pytest.mark.parametrize(
    ("queries", "people", "alike", "words"),
    [
        (3, 0, False, "no answers yet"),
        (1, 1, False, "one person on one query"),
        (3, 3, True, "all answers are alike"),
        (3, 1, False, "95% interval"),
        (1, 3, False, "95% interval"),
    ],
)
def test_scant_answers_give_a_sentence_and_no_nan(tmp_path, queries, people, alike, words):
    database = built(tmp_path, "questionnaire", texts(queries), keys=ONE_STATEMENT)
    random = np.random.default_rng(2)
    for _ in range(people):
        take_part(database, lambda _: 3 if alike else random.integers(1, 6))
    findings = found(database)
    assert words in verdict(findings.experiments[0].comparisons[0])
    assert json.loads(json.dumps(asdict(findings), allow_nan=False))["started"] == people
