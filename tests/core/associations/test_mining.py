from itertools import combinations

import numpy as np
import pytest

from core.associations import AssociationSettings, mine
from core.associations.arrays import group_columns
from core.errors import InputError
from core.graph import graph_from_triples
from tests.core.associations import plain
from tests.core.associations.samples import names_of, random_query

EVERY_PATTERN = AssociationSettings(min_count=1)


def assert_mined_as(associations, graph, query, settings):
    mined = mine(graph, names_of(graph, query), settings)
    expected = plain.count_patterns(graph, associations, query, settings.min_count)
    assert mined.associations == len(associations)
    assert len(mined.patterns) == len(expected)
    assert plain.forms_of(mined.patterns) == expected


def shared_films(count):
    films = [f"film {number}" for number in range(count)]
    return graph_from_triples(
        [(actor, "actedIn", film) for actor in ("Ann", "Bob") for film in films]
        + [(film, "type", class_) for film in films for class_ in ("Comedy", "Drama")]
    )


@pytest.mark.parametrize("seed", range(24))
def test_mining_and_path_joining_agree_with_trying_every_set_of_arcs(seed):
    graph, query = random_query(seed, entities=7, arcs=10)
    arcs = plain.triples_of(graph)
    subsets = (frozenset(chosen) for size in range(1, 7) for chosen in combinations(arcs, size))
    trees = [subset for subset in subsets if plain.is_association(subset, query)]
    diameters = {tree: plain.diameter_of(tree) for tree in trees}
    for diameter in range(1, 7):
        expected = {tree for tree in trees if diameters[tree] <= diameter}
        assert plain.join_paths(plain.links_of(graph), query, diameter) == expected
        assert_mined_as(expected, graph, query, AssociationSettings(diameter=diameter, min_count=1))


@pytest.mark.parametrize("seed", range(24))
def test_mining_in_small_batches_agrees_with_path_joining(seed, monkeypatch):
    monkeypatch.setattr("core.associations.search.BATCH", 5)
    graph, query = random_query(seed, entities=11, arcs=22)
    diameter = [8, 5, 4, 4][seed % 4] - seed // 4 % 2
    associations = plain.join_paths(plain.links_of(graph), query, diameter)
    settings = AssociationSettings(diameter=diameter, min_count=1 + seed % 3)
    assert_mined_as(associations, graph, query, settings)


@pytest.mark.parametrize(
    ("data", "names"),
    [
        ("films", ["Johnny Depp", "Helena Bonham Carter"]),
        ("music", ["Anthony Kiedis", "Flea (musician)", "Hillel Slovak"]),
    ],
)
def test_mining_agrees_with_path_joining_on_real_graphs(request, data, names):
    graph = request.getfixturevalue(data)
    query = [graph.find_entity(name) for name in names]
    associations = plain.join_paths(plain.links_of(graph), query, 4)
    assert_mined_as(associations, graph, query, AssociationSettings())


def test_columns_too_wide_for_one_integer_are_grouped_as_numpy_groups_them():
    table = np.random.default_rng(1).choice([0, 2**30], (8, 500)).astype(np.int32)
    examples, groups = group_columns(table)
    distinct, inverse = np.unique(table, axis=1, return_inverse=True)
    assert np.array_equal(table[:, examples], distinct)
    assert np.array_equal(groups, inverse)


def test_parallel_arcs_give_different_associations():
    graph = graph_from_triples([("a", "likes", "b"), ("a", "knows", "b"), ("b", "knows", "a")])
    mined = mine(graph, ["a", "b"], EVERY_PATTERN)
    assert (mined.associations, [pattern.count for pattern in mined.patterns]) == (3, [1, 1, 1])


def test_patterns_come_by_count_then_by_size():
    graph, query = random_query(4, entities=12, arcs=50)
    patterns = mine(graph, names_of(graph, query), EVERY_PATTERN).patterns
    ranks = [(-pattern.count, len(pattern.tree.edges)) for pattern in patterns]
    assert len(set(ranks)) > 3
    assert ranks == sorted(ranks)


def test_a_class_vertex_never_takes_the_id_of_a_query_entity():
    graph = graph_from_triples([("?1", "knows", "x"), ("x", "knows", "??1")])
    (pattern,) = mine(graph, ["?1", "??1"], EVERY_PATTERN).patterns
    assert len({node.id for node in pattern.tree.nodes}) == 3
    assert [node.label for node in pattern.tree.nodes if not node.query] == ["Thing"]


@pytest.mark.parametrize(("limit", "needed"), [("max_associations", 6), ("max_patterns", 2)])
def test_a_query_is_refused_just_past_a_limit(limit, needed):
    graph, query = shared_films(6), ["Ann", "Bob"]
    assert len(mine(graph, query, AssociationSettings(**{limit: needed})).patterns) == 2
    with pytest.raises(InputError, match=f"more than {needed - 1} .*raise {limit}"):
        mine(graph, query, AssociationSettings(**{limit: needed - 1}))


@pytest.mark.parametrize(
    ("limit", "cause"), [("paths.MAX_PATHS", "paths"), ("tally.MAX_CANDIDATES", "combinations")]
)
def test_work_that_would_fill_the_memory_is_refused(limit, cause, monkeypatch):
    monkeypatch.setattr(f"core.associations.{limit}", 1)
    with pytest.raises(InputError, match=f"than 1 {cause}.*ower the diameter"):
        mine(shared_films(6), ["Ann", "Bob"], AssociationSettings())


def test_five_hubs_are_refused_with_advice(films):
    hubs = ["Comedy", "Drama", "Action", "Thriller", "Horror"]
    with pytest.raises(InputError, match=r"more than 100,000 associations.*Lower the diameter"):
        mine(films, hubs, AssociationSettings(max_associations=100_000))
