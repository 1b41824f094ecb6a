import pandas as pd
import pytest
from scipy import stats

from study.analysis.outside import Columns, analyze_ratings, read_ratings
from tests.command_line import treejury

FLAGS = ["--rater", "who", "--query", "prompt", "--condition", "system", "--score", "score"]
A, B = [4, 5, 3, 4.5, 2, 5], [3, 3, 3, 1, 2.5, 4]
LONG = [("who", "prompt", "system", "score")] + [
    (f"r{n % 2}", f"p{n // 2}", system, score)
    for system, scores in {"a": A, "b": B}.items()
    for n, score in enumerate(scores)
]


@pytest.fixture
def analyze(tmp_path):
    def run(rows, *flags, write=lambda row: ",".join(map(str, row))):
        (tmp_path / "t.csv").write_text("\n".join(map(write, rows)), encoding="utf-8")
        return treejury("analyze", tmp_path / "t.csv", *(flags or FLAGS), "--json")

    return run


def test_rankme_gives_the_reference_values(datasets):
    # Computed with statsmodels, SciPy and the krippendorff package.
    flags = ["--rater", "rater", "--query", "mr_id", "--condition", "team", "--score", "quality"]
    table = datasets / "ratings" / "rankme-likert-quality.csv"
    result = treejury("analyze", table, *flags, "--test=clustered", "--json").json
    means = {name: each["mean"] for name, each in result["conditions"].items()}
    assert means == pytest.approx(
        {"baseline": 5.64, "sheffield_v2": 5.016667, "slug2slug": 5.706667}, abs=1e-6
    )
    first = result["comparisons"][0]
    assert [first[key] for key in ("difference", "se", "df", "p")] == pytest.approx(
        [0.623333, 0.269792, 12, 0.039446], abs=1e-6
    )
    assert first["p_plain"] == pytest.approx(2.39e-16, rel=0.005, abs=0)
    assert result["alpha"] == pytest.approx(
        {"nominal": 0.12084, "ordinal": 0.14984, "interval": 0.18923}, abs=1e-5
    )
    first = treejury("analyze", table, *flags, "--json").json["comparisons"][0]
    assert (first["difference"], first["p"]) == pytest.approx((0.611873, 0.041937), abs=1e-6)
    assert "No clear difference between baseline and" in treejury("analyze", table, *flags).out


def test_wordsim_with_a_column_per_rater_gives_the_reference_alpha(datasets):
    table = datasets / "ratings" / "wordsim353-set1.csv"
    result = treejury("analyze", table, "--rater-columns", "1:13", "--json").json
    assert (result["raters"], result["alpha"]["interval"]) == (
        13,
        pytest.approx(0.666374, abs=1e-6),
    )


def test_where_everyone_rates_both_conditions_the_plain_test_is_paired(analyze):
    (comparison,) = analyze(LONG).json["comparisons"]
    assert comparison["p_plain"] == pytest.approx(stats.ttest_rel(A, B).pvalue)


def test_a_wide_table_a_semicolon_file_and_a_dataframe_give_the_same(analyze):
    expected = analyze(LONG).json
    wide = [("prompt", "system", "r0", "r1")]
    wide += [(*one[1:], other[3]) for one, other in zip(LONG[1::2], LONG[2::2], strict=True)]
    assert analyze(wide, *FLAGS[2:6], "--rater-columns", "r0:r1").json == expected
    assert analyze(LONG, write=lambda r: ";".join(map(str, r)).replace(".", ",")).json == expected
    frame = pd.DataFrame([*LONG[1:], ("r2", "p0", "a", None)], columns=LONG[0])
    analysis = analyze_ratings(read_ratings(frame, Columns("who", "score", ["prompt"], "system")))
    assert (analysis.empty, analysis.comparisons[0].p) == (1, expected["comparisons"][0]["p"])


def test_a_row_of_totals_is_not_taken_for_ratings(analyze):
    wide = [("word", "x", "y"), ("cat", 1, 2), ("dog", 4, 3)]
    flags = ("--rater-columns", "x:y")
    outcome = analyze([*wide, ("Total", 5, 5)], *flags)
    assert (outcome.json["scores"], '("Total")' in outcome.err) == (4, True)
    assert analyze([*wide, ("total", 1, 1)], *flags).json["scores"] == 6


def test_empty_scores_are_counted_and_reported(analyze):
    outcome = analyze(
        [*LONG, ("r2", "p0", "a", ""), ("r2", "p0", "b", "NA")], *FLAGS, "--missing=NA"
    )
    assert (outcome.json["scores"], outcome.json["empty"]) == (12, 2)
    assert "2 of 14" in outcome.err
    assert "line 14" in outcome.err


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (("r2", "p0", "a", "good"), 'line 14, column "score": "good" is not a number'),
        (("r2", "p0", "a", "nan"), "not a number"),
        (("r2", "p0", "a", "1e999"), "too large"),
        (("r2", "p0", "a", '"1,250"'), "could be 1250 or 1.250"),
        (("", "p0", "a", 3), 'line 14: there is a score, but "who" is empty'),
    ],
)
def test_a_bad_row_is_reported_with_its_line(analyze, row, words):
    outcome = analyze([*LONG, row])
    assert (outcome.code, outcome.out, words in outcome.err) == (1, "", True)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ([*FLAGS[:-1], "scores"], 'Did you mean "score"?'),
        (FLAGS[2:], "Name the columns for --rater."),
        ([*FLAGS[:-1], "who"], "named twice"),
    ],
)
def test_a_wrong_flag_is_explained(analyze, flags, words):
    assert words in analyze(LONG, *flags).err
