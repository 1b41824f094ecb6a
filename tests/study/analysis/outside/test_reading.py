"""Scores and names as people and survey tools write them."""

import pandas as pd
import pytest

from core.errors import InputError
from study.analysis.outside import Columns, read_ratings


def scores(tmp_path, cells, delimiter=",", **keys):
    table = pd.DataFrame({"word": range(len(cells)), "ann": cells})
    table.to_csv(tmp_path / "t.csv", sep=delimiter, index=False)
    ratings = read_ratings(tmp_path / "t.csv", Columns(rater_columns=["ann"], **keys))
    return ratings.rows["score"].tolist(), " ".join(ratings.notices)


@pytest.mark.parametrize(
    ("cells", "keys", "expected", "words"),
    [
        (["1 - Bad", "2", "Good (4)", "5 = Best", "3 stars"], {}, [1, 2, 4, 5, 3], ""),
        (['[{"rating": 4}]', "-1 (worse)", "Very poor\n1"], {}, [4, -1, 1], ""),
        (["80%", "12.5 %"], {}, [80, 12.5], ""),
        (
            ["strongly disagree", "Somewhat agree", "Neither agree nor disagree"],
            {},
            [1, 4, 3],
            "= 4",
        ),
        (["Somewhat agree", "Agree", "Strongly Disagree"], {}, [5, 6, 1], "Agree = 6"),
        (
            ["good", "So, so", "-9"],
            {"levels": 'Bad,"So, so",Good', "missing": ["-9"]},
            [3, 2],
            "1 of 3",
        ),
        (["3", "-9.0", "n/a", "#DIV/0!"], {"missing": ["-9", "N/A"]}, [3], "3 of 4"),
        (["3", "4", "99"], {}, [3, 4, 99], "--missing 99"),
        (["30", "70", "99"], {}, [30, 70, 99], ""),
        (["4", "2,5"], {}, [4, 2.5], "may be two answers"),
        (["4", "3,1", "1,3"], {}, [4, 3.1, 1.3], ""),
        (["4", "1,3"], {"delimiter": ";"}, [4, 1.3], "may be two answers"),
    ],
)
def test_a_score_need_not_be_a_plain_number(tmp_path, cells, keys, expected, words):
    values, notices = scores(tmp_path, cells, **keys)
    assert values == expected
    assert words in notices if words else not notices


@pytest.mark.parametrize(
    ("cells", "keys", "words"),
    [
        (["4", "2,4"], {}, "may be two answers"),
        (["4", "1;3"], {}, "may be several answers"),
        (["4", "1 - Bad, 3 - Fair"], {}, "plain number"),
        (["4", "2-3"], {}, "plain number"),
        (["4", "80%"], {}, "plain number"),
        (["Often", "Never"], {}, 'with --levels. They are: "Often,Never"'),
        (["Strongly agree", "6"], {}, "list all the points with --levels"),
        (["Often", "Never"], {"levels": "Never,Always"}, "Add it to --levels"),
        (["Often", "2"], {"levels": "Never,Often"}, '"2" is not in --levels'),
    ],
)
def test_an_unclear_score_is_refused_with_no_advice_to_discard_it(tmp_path, cells, keys, words):
    with pytest.raises(InputError, match=words) as refusal:
        scores(tmp_path, cells, **keys)
    assert "--missing" not in str(refusal.value)


@pytest.mark.parametrize(
    ("names", "queries", "raters", "words"),
    [
        (["Eve Hart", "Eve\xa0Hart", "eve  hart"], "abc", 1, "taken as one"),
        (["Eve", "EVE", "E\u200bve"], "abc", 1, "taken as one"),
        (["Eve", "EVE"], "aa", 2, "kept apart"),
        (["R_3fQx", "R_3fqX", "aBc", "abc"], "abcd", 4, "kept apart"),
        (["Eve Hart", "Eve_Hart"], "ab", 2, "kept apart"),
        (["1-11", "11-1", "#N/A"], "abc", 2, "Rows skipped"),
    ],
)
def test_one_rater_in_two_spellings_is_one_and_two_stay_two(names, queries, raters, words):
    table = pd.DataFrame({"who": names, "query": list(queries), "score": 3})
    ratings = read_ratings(table, Columns("who", "score", ["query"]))
    (notice,) = ratings.notices
    assert (ratings.rows["rater"].nunique(), words in notice) == (raters, True)


def test_a_column_of_means_among_the_raters_is_left_out():
    table = pd.DataFrame({"ann": [1, 4], "Mean": [1.5, 4.5], "bob": [2, 5]})
    ratings = read_ratings(table, Columns(rater_columns=["ann:bob"]))
    assert ratings.rows["score"].tolist() == [1, 2, 4, 5]
    assert '"Mean" was left out' in ratings.notices[0]
