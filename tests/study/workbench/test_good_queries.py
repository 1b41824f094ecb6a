import pytest

from core.errors import InputError
from study.design.experiments import KINDS
from study.workbench import draft_experiments as edits
from study.workbench.draft_build import Snapshot, build_draft
from study.workbench.goals import goal_of
from study.workbench.good_queries import Tryout, good_queries, why_left_out


@pytest.mark.parametrize("kind", [kind for kind in KINDS if goal_of(kind).sample])
def test_good_queries_share_no_name_and_a_build_keeps_them_all(draft, data_of, kind):
    sample = goal_of(kind).sample
    edits.add_experiment(draft, kind, [sample])
    for wanted in (2, 1):
        (experiment,) = draft.values()["experiments"]
        tryout = Tryout(data_of(sample), experiment, draft.seed)
        edits.append_queries(draft, 0, good_queries(tryout, edits.queries_of(experiment), wanted))
    queries = edits.queries_of(draft.values()["experiments"][0])
    assert len({name for query in queries for name in query}) == 6
    assert build_draft(Snapshot.of(draft)).left_out == []


def test_they_are_tried_with_the_experiments_own_settings(data_of):
    strict = {"kind": "summary-choice", "min_patterns": 10**6}
    assert good_queries(Tryout(data_of("demo-films.tsv"), strict, 1), [], 1) == []
    with pytest.raises(InputError, match="`k`"):
        good_queries(Tryout(data_of("demo-films.tsv"), strict | {"k": 0}, 1), [], 1)


@pytest.mark.parametrize(
    ("keys", "said"), [({}, ""), ({"diameter": 1}, "It has 0 patterns"), ({"k": 1}, "one pattern")]
)
def test_a_query_is_said_to_be_left_out_just_when_a_build_would(draft, data_of, keys, said):
    query = ("summary-choice", ["demo-films.tsv"], ("Johnny Depp", "Helena Bonham Carter"), keys)
    experiment, written = edits.query_as_added(draft, *query)
    assert not draft.path.exists()
    reason = why_left_out(Tryout(data_of("demo-films.tsv"), experiment, draft.seed), written)
    edits.add_query(draft, *query)
    if said:
        assert said in reason
        with pytest.raises(InputError, match="Left out"):
            build_draft(Snapshot.of(draft))
    else:
        assert (reason, build_draft(Snapshot.of(draft)).left_out) == ("", [])
