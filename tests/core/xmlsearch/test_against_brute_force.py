import random
from collections import Counter
from itertools import pairwise

import pytest
from lxml import etree

from core.errors import InputError
from core.xmlsearch import XmlSettings, cluster_results, results_of
from core.xmlsearch.collections import find_collections
from core.xmlsearch.pattern import Paths
from tests.core.xmlsearch import brute_force

SEEDS = range(200)


def random_element(rng, depth):
    """Few labels and words, so that elements nest in their own kind and subtrees repeat."""
    label = rng.choice("abd" if depth else "aac")
    attribute = f' {rng.choice("bc")}="{rng.choice("xyz")}"' if rng.random() < 0.1 else ""
    parts = [rng.choice(["x ", "y ", "z ", "x y "])] if not depth or rng.random() < 0.15 else []
    for _ in range(rng.randint(1, 3) if depth else 0):
        child_depth = rng.randrange(depth)
        parts += [random_element(rng, child_depth)] * rng.choice([1, 1, 1, 3 - min(child_depth, 2)])
    rng.shuffle(parts)
    return f"\n<{label}{attribute}>{''.join(parts)}</{label}>"


def random_case(seed):
    rng = random.Random(seed)
    keywords = rng.sample(["x", "y", "z", "x y", "c"], rng.choice([1, 2, 2, 3, 3, 3, 4]))
    return random_element(rng, {1: 4, 2: 6, 3: 4, 4: 3}[len(keywords)]), keywords


@pytest.mark.parametrize("seed", SEEDS)
def test_patterns_classes_and_collections_follow_the_definitions(read, seed):
    text, keywords = random_case(seed)
    expected = brute_force.results_by_pattern(etree.fromstring(text), keywords)
    found = cluster_results(read(text), keywords)

    patterns = [brute_force.pattern_of_tree(pattern.tree) for pattern in found.patterns]
    assert Counter(patterns) == Counter(expected.keys())
    assert [p.count for p in found.patterns] == [len(expected[pattern]) for pattern in patterns]
    assert found.results == sum(map(len, expected.values()))
    ranks = [(len(pattern.tree.edges), -pattern.count) for pattern in found.patterns]
    assert ranks == sorted(ranks) == [(p.size, -p.count) for p in found.patterns]

    class_of = [brute_force.class_of(expected[pattern][0]) for pattern in patterns]
    classes = list(dict.fromkeys(class_of))
    assert found.classes == tuple(
        tuple(index for index, its in enumerate(class_of) if its == class_) for class_ in classes
    )
    assert [p.joined_at_root for p in found.patterns] == [len(c[0]) == 1 for c in class_of]

    collections = [[classes[index] for index in members] for members in found.collections]
    expected_collections = brute_force.collections_of(classes)
    assert len(collections) == len(expected_collections)
    assert {members[0]: set(members) for members in collections} == expected_collections
    for members in collections:
        for position, class_ in enumerate(members):
            assert not any(brute_force.is_below(later, class_) for later in members[position + 1 :])
    order = [
        (-len(members[0][0]), found.representative(index).size)
        for index, members in enumerate(collections)
    ]
    assert all(earlier <= later for earlier, later in pairwise(order))


@pytest.mark.parametrize("seed", SEEDS[:40])
def test_pages_list_every_result_of_a_pattern_once(read, seed):
    text, keywords = random_case(seed)
    expected = brute_force.results_by_pattern(etree.fromstring(text), keywords)
    document = read(text)
    for pattern in cluster_results(document, keywords).patterns[::7]:
        pages = (
            results_of(document, pattern, start, 9) for start in range(0, pattern.count + 9, 9)
        )
        listed = [result for page in pages for result in page]
        results = expected[brute_force.pattern_of_tree(pattern.tree)]
        assert Counter(
            tuple((match.label, match.line) for match in result.matches) for result in listed
        ) == Counter(tuple(path[-1][::2] for path, _ in result) for result in results)
        texts = {
            (*path[-1][::2], shown)
            for result in results
            for path, own in result
            for shown in (own, brute_force.with_inner_text(path[-1][1]))
        }
        assert {(m.label, m.line, m.text) for result in listed for m in result.matches} <= texts


@pytest.mark.parametrize("seed", SEEDS[:20])
@pytest.mark.parametrize("diversify", [False, True])
def test_the_order_of_elements_and_keywords_changes_nothing(read, seed, diversify):
    text, keywords = random_case(seed)
    mirrored = etree.fromstring(text)
    for element in list(mirrored.iter()):
        tails = [child.tail for child in element]
        element[:] = list(element)[::-1]
        for child, tail in zip(element, tails, strict=True):
            child.tail = tail

    def outcome(content, query):
        found = cluster_results(read(content), query, XmlSettings(diversify=diversify))
        return [(p.shape, p.count) for p in found.patterns], found.classes, found.collections

    assert outcome(text, keywords) == outcome(etree.tostring(mirrored), keywords[::-1])


@pytest.mark.parametrize("seed", SEEDS[:100])
def test_a_query_is_refused_exactly_when_it_has_too_many_patterns(read, seed):
    text, keywords = random_case(seed)
    document = read(text)
    found = cluster_results(document, keywords)
    patterns = len(found.patterns)
    assert cluster_results(document, keywords, XmlSettings(max_patterns=patterns or 1)) == found
    if patterns > 1:
        with pytest.raises(InputError, match=r"patterns.*fewer keywords"):
            cluster_results(document, keywords, XmlSettings(max_patterns=patterns - 1))


def test_the_random_cases_include_every_kind_of_nesting(read):
    found = [cluster_results(read(text), query) for text, query in map(random_case, SEEDS)]
    assert sum(len(each.classes) < len(each.patterns) for each in found) > 20
    assert sum(len(each.collections) < len(each.classes) for each in found) > 20
    assert sum(sum(map(len, each.collections)) > len(each.classes) for each in found) > 5


@pytest.mark.parametrize("seed", SEEDS[:30])
def test_heavily_overlapping_collections_follow_the_definition(seed):
    """Random documents seldom put a class above several minimal ones; random paths mostly do."""
    rng = random.Random(seed)

    def path():
        return ("r", *rng.choices("abc", k=rng.randint(1, 4)), "t")

    classes = sorted({Paths(("r",), (path(), path())) for _ in range(60)})
    found = [[classes[index] for index in members] for members in find_collections(classes)]
    assert sum(map(len, found)) > len(classes)
    assert {members[0]: set(members) for members in found} == brute_force.collections_of(classes)
