"""Figures that were worked out beforehand by separate brute-force programs."""

import pytest

from core.associations import AssociationSettings, mine, pged_similarities, select
from core.associations.pattern_arrays import wpath
from tests.core.associations import plain

DEFAULTS = AssociationSettings()
ACTORS = ["Johnny Depp", "Helena Bonham Carter"]


@pytest.mark.parametrize(
    ("a", "b", "expected"),
    [
        ("Animated Film", "Western", 0.361635526),
        ("Western", "Film", 0.531178159),
        ("Film", "Director", 0.25),
    ],
)
def test_wpath(tiny, a, b, expected):
    number = tiny.classes.names.index
    assert wpath(tiny, number(a), number(b), 0.8) == pytest.approx(expected, abs=1e-9)


def test_the_two_actors_have_five_associations_and_nine_patterns(tiny):
    mined = mine(tiny, ACTORS, AssociationSettings(min_count=1))
    assert (mined.associations, len(mined.patterns)) == (5, 9)


@pytest.mark.parametrize(
    ("classes", "distance", "similarity"),
    [
        (["Western"], 0.638364474, 0.698015025),
        (["Director", "Film", "Film"], 6.468821841, 0.233139704),
    ],
)
def test_pged_from_a_shared_animated_film(tiny, classes, distance, similarity):
    patterns = mine(tiny, ACTORS, AssociationSettings(min_count=1)).patterns
    by_classes = {tuple(sorted(n.label for n in p.tree.nodes if not n.query)): p for p in patterns}
    a, b = by_classes["Animated Film",], by_classes[tuple(classes)]
    assert plain.pged(a.tree, b.tree, plain.class_costs(tiny)) == pytest.approx(distance, abs=1e-9)
    assert pged_similarities(tiny, [a, b], DEFAULTS)[0, 1] == pytest.approx(similarity, abs=1e-9)


@pytest.mark.parametrize(
    ("data", "query", "associations", "patterns"),
    [
        ("films", ACTORS, 683, 107),
        ("films", [*ACTORS, "Tim Burton"], 3114, 431),
        ("music", ["John Lennon", "Paul McCartney"], 2065, 44),
        ("music", ["Anthony Kiedis", "Flea (musician)", "Hillel Slovak"], 330, 19),
    ],
)
def test_counts_on_real_graphs(request, data, query, associations, patterns):
    mined = mine(request.getfixturevalue(data), query, DEFAULTS)
    assert (mined.associations, len(mined.patterns)) == (associations, patterns)


@pytest.mark.parametrize(
    ("query", "mined", "chosen"), [(ACTORS, 107, 4), (["Brad Pitt", "David Fincher"], 22, 2)]
)
def test_div_runs_out_before_k(films, query, mined, chosen):
    patterns = mine(films, query, DEFAULTS).patterns
    assert (len(patterns), len(select(films, patterns, "div", DEFAULTS))) == (mined, chosen)
