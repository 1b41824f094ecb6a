from itertools import permutations
from random import Random
from statistics import fmean

import pytest
import pytrec_eval

from study.analysis.outside import score_run
from tests.command_line import treejury


def written(folder, qrels, run, encoding="utf-8"):
    lines = {
        "qrels": [f"{q} 0 {doc} {grade}" for q in qrels for doc, grade in qrels[q].items()],
        "run": [f"{q}\tQ0\t{doc}\t1\t{score}\tx" for q in run for doc, score in run[q].items()],
    }
    for name, content in lines.items():
        (folder / name).write_text("\r\n".join(content), encoding=encoding)
    return folder / "qrels", folder / "run"


def test_trec_evals_own_test_files_give_its_values(datasets):
    files = datasets / "ndcg" / "qrels.rel_level", datasets / "ndcg" / "results.test"
    result = treejury("ndcg", *files, "--json").json
    assert result["queries"] == pytest.approx(
        {"301": 0.1396, "302": 0.6617, "303": 0.3669}, abs=5e-5
    )
    assert result["mean"] == pytest.approx(0.3894, abs=5e-5)
    assert "0.2656" in treejury("ndcg", *files, "--at", 10).out.splitlines()[-1]


@pytest.mark.parametrize("seed", range(20))
def test_ndcg_is_pytrec_evals_with_ties_gaps_and_negative_grades(tmp_path, seed):
    random, documents = Random(seed), [f"d{n}" for n in range(15)]

    def drawn(queries, values):
        some = {str(q): random.sample(documents, random.randint(1, 15)) for q in queries}
        return {q: {doc: random.choice(values) for doc in docs} for q, docs in some.items()}

    qrels, run = drawn(range(6), [-1, 0, 0, 1, 2, 4]), drawn(range(1, 7), [-0.5, 0.0, 1.0, 2.5])
    # Negative grades count as 0. Given them as they are, pytrec_eval sometimes never returns.
    floored = {q: {doc: max(grade, 0) for doc, grade in qrels[q].items()} for q in qrels}
    expected = pytrec_eval.RelevanceEvaluator(floored, {"ndcg", "ndcg_cut.5"}).evaluate(run)
    files = written(tmp_path, qrels, run, random.choice(["utf-8", "utf-8-sig", "utf-16"]))
    for at, measure in [(None, "ndcg"), (5, "ndcg_cut_5")]:
        scores = score_run(*files, at)
        assert scores.queries == pytest.approx({q: each[measure] for q, each in expected.items()})
    assert [notice[-4:] for notice in scores.notices] == ["(6).", "(0)."]


def test_chance_is_the_mean_over_every_order_of_the_documents_retrieved(tmp_path):
    qrels = {"1": {"a": 3, "b": 1, "missed": 2}}
    runs = [{"1": dict(zip("abc", order, strict=True))} for order in permutations(range(3))]
    scores = [score_run(*written(tmp_path, qrels, run), at=2, exponential=True) for run in runs]
    assert scores[0].chance == pytest.approx(fmean(each.mean for each in scores))


@pytest.mark.parametrize(
    ("qrels", "words"),
    [
        ("1 0 a high", 'line 1: the grade "high" is not a number'),
        ("1 0 a 1\n1 0 a 2", 'line 2: "a" has another grade'),
        ("1 Q0 a 1 0.5 x", "The judgements come first"),
        ("2 0 a 1", "none of its queries"),
        ("\n", "empty"),
    ],
)
def test_a_bad_file_is_explained(tmp_path, qrels, words):
    files = written(tmp_path, {}, {"1": {"a": 1}})
    files[0].write_text(qrels)
    outcome = treejury("ndcg", *files)
    assert (outcome.code, words in outcome.err) == (1, True)


def scored(folder, qrels, run):
    (folder / "qrels").write_text(qrels)
    (folder / "run").write_text(run)
    return treejury("ndcg", folder / "qrels", folder / "run", "--json")


@pytest.mark.parametrize(
    ("qrels", "run", "mean", "words"),
    [
        ("query-id\tcorpus-id\tscore\n7\tx\t1", "7 Q0 x 1 2 r\n7 Q0 y 2 1 r", 1, ""),
        ("7 0 x 1", "7 Q0 x 1 -9 my run\n7 Q0 y 2 -Infinity my run", 1, ""),
        ("7 0 x 1", "7 Q0 x 1 0.2 r\n7 Q0 y 2 0.7 r", 0.63093, "ranks and scores disagree"),
        ("7 0 x 1", "7 Q0 x 1 0 r\n7 Q0 y 2 0 r", 0.63093, "ranks and scores disagree"),
        ("7 0 x 1", "7 Q0 x 1 2 dense\n7 Q0 y 2 1 sparse", 1, "read as one run"),
    ],
)
def test_files_as_other_programs_write_them(tmp_path, qrels, run, mean, words):
    outcome = scored(tmp_path, qrels, run)
    assert outcome.json["mean"] == pytest.approx(mean, abs=1e-5)
    assert words in outcome.err if words else not outcome.err


def test_two_runs_in_one_file_are_not_blended(tmp_path):
    outcome = scored(tmp_path, "7 0 x 1", "7 Q0 x 1 2 dense\n7 Q0 y 1 8 sparse")
    assert 'line 2: the file holds two runs, "dense" and "sparse"' in outcome.err
