"""The three association experiments, held against the algorithms called directly."""

from itertools import combinations
from statistics import fmean
from types import SimpleNamespace

import pytest

from core import associations
from core.graph import read_graph
from core.verbalize import VERBALIZERS, Lexicon
from study.model.items import Stimulus, Tag
from tests.study.design.building.studies import DEMO, FILMS, PAIR, experiment, items_of

OTHER_PAIR = ["Bill Murray", "Tilda Swinton"]


@pytest.fixture(scope="module")
def mined():
    graph, settings = read_graph([DEMO / "films.tsv"]), associations.AssociationSettings()
    patterns = associations.mine(graph, PAIR, settings).patterns
    drawn = (Stimulus.of(Lexicon().readable(pattern.tree)).trees[0] for pattern in patterns)
    index_of = {tree: index for index, tree in enumerate(drawn)}
    return SimpleNamespace(
        patterns=patterns,
        indexes=lambda stimulus: [index_of[tree] for tree in stimulus.trees],
        pged=associations.pged_similarities(graph, patterns, settings),
        jaccard=associations.jaccard_similarities(patterns),
        div=list(
            associations.select(graph, patterns, "div", settings.model_copy(update={"k": 50}))
        ),
    )


def test_freq_is_cut_to_the_length_at_which_div_runs_out(folder, mined):
    made = folder.make(FILMS, experiment("summary-choice", queries=[PAIR], k=50))
    (item,) = items_of(made)
    summaries = dict(zip(item.hidden.sides, map(mined.indexes, item.content.stimuli), strict=True))
    assert 2 <= len(mined.div) < min(50, len(mined.patterns))
    assert summaries == {"div": mined.div, "freq": list(range(len(mined.div)))}
    for _, condition, diversity in made.materials[0].query.figures:
        pairs = combinations(summaries[condition], 2)
        assert diversity == pytest.approx(fmean(1 - mined.pged[pair] for pair in pairs))
    assert [question.kind for question in made.stored.task.questions] == ["side", "text"]


def test_triplets_are_disputed_by_the_margin_with_each_measure_on_its_side(folder, mined):
    keys = {"queries": [PAIR], "margin": 0.05, "triplets_per_query": 8}
    items = items_of(folder.make(FILMS, experiment("pattern-triplet", **keys)))
    assert len({item.content.reference for item in items}) == 8
    for item in items:
        (reference,) = mined.indexes(item.content.reference)
        (a,), (b,) = map(mined.indexes, item.content.stimuli)
        assert len({reference, a, b}) == 3
        assert item.hidden.sides == ("pged", "jaccard")
        assert mined.pged[reference, a] - mined.pged[reference, b] > 0.0499
        assert mined.jaccard[reference, b] - mined.jaccard[reference, a] > 0.0499


def test_a_patterns_texts_form_one_block_beside_its_drawing(folder, mined):
    made = folder.make(FILMS, experiment("verbalization", queries=[PAIR], patterns_per_query=3))
    assert len(made.materials[0].blocks) == 3
    for block in made.materials[0].blocks:
        (drawing,) = {item.content.reference for item in block.items}
        tree = mined.patterns[mined.indexes(drawing)[0]].tree
        assert {item.hidden.tags: item.content.stimuli[0].text for item in block.items} == {
            (Tag(name),): VERBALIZERS[name](tree, Lexicon()) for name in made.stored.conditions
        }


@pytest.mark.parametrize(
    ("kind", "keys", "reason"),
    [
        ("summary-choice", {"k": 1}, "a summary holds one pattern"),
        ("summary-choice", {"selectors": ["freq", "mine:first"]}, "its summaries are equal"),
        ("pattern-triplet", {"margin": 1}, "the measures never disagree by 1"),
        ("verbalization", {"verbalizers": ["mine:a", "mine:b"]}, "its texts are equal"),
    ],
)
def test_a_query_with_nothing_to_ask_is_left_out_with_the_reason(folder, kind, keys, reason):
    folder.write("mine.py", "first = lambda p, c, k: range(k)\na = b = lambda p: 'Same.'")
    message = folder.refusal(FILMS, experiment(kind, queries=[PAIR], **keys))
    assert f'Left out the query "Johnny Depp, Helena Bonham Carter": {reason}' in message


def test_the_other_queries_stay_when_one_has_too_few_patterns(folder):
    queries = [{"terms": PAIR, "diameter": 2}, OTHER_PAIR]
    built = folder.make(FILMS, experiment("verbalization", queries=queries)).stored
    (query,), (notice,) = built.queries, built.notices
    assert (query.name, query.facets) == (", ".join(OTHER_PAIR), {"diameter": 4, "entities": 2})
    assert "(diameter 2)" in notice
    assert "min_patterns is 10" in notice


def test_two_equal_summaries_of_three_are_not_compared_and_a_notice_says_so(folder):
    folder.write("mine.py", "first = lambda patterns, counts, k: range(k)")
    selectors = ["div", "freq", "mine:first"]
    made = folder.make(FILMS, experiment("summary-choice", queries=[PAIR], selectors=selectors))
    assert [item.hidden.sides for item in items_of(made)] == [("div", "freq"), ("div", "first")]
    assert "Left out freq against first" in made.stored.notices[0]
