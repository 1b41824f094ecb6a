"""The planners differ in their plans and their mentions. Nothing else may tell them apart."""

import random
import re
from collections import Counter
from dataclasses import replace

import pytest

from core.trees import Edge, Node, Tree
from core.verbalize import VERBALIZERS, Lexicon, naturalowl_style
from tests.core.verbalize.patterns import pattern, random_pattern

ENTITIES = ["tamoxifen", "breast cancer", "émile", "Mars Attacks!", "Zoë", "anti-hero", "McCoy"]
CLASSES = ["airport", "side effect", "SoloArtist", "human", "Boeing 747", "île", "TV_show"]
RELATIONS = ["route", "directedBy", "diedIn", "capital", "member of political party", "P9", "own"]
LEXICON = Lexicon({"own": ("  looks  after ", "is looked after by ")})
OF_THE_PLAN = {"a", "an", "the", "another", "who", "which", "and", "each", "of", "number"}
OF_THE_PLAN |= {"whose", "is", "has", "as", "its", "their"}  # a lone clause can be "X's capital is"
ORDINAL = re.compile(r"first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|\d+(th)?")


def untidy_pattern(seed):
    rng, tree = random.Random(seed), random_pattern(seed)
    entities = iter(rng.sample(ENTITIES, 4))
    classes = dict(zip(("Film", "Person", "Award"), rng.sample(CLASSES, 3), strict=True))
    nodes = [
        replace(node, label=next(entities))
        if node.query
        else replace(node, label=classes[node.label], classes=(classes[node.label],))
        for node in tree.nodes
    ]
    edges = [edge._replace(relation=rng.choice(RELATIONS)) for edge in tree.edges]
    return Tree(tuple(nodes), tuple(edges))


PATTERNS = [untidy_pattern(seed) for seed in range(300)]


@pytest.mark.parametrize("verbalize", VERBALIZERS.values(), ids=VERBALIZERS)
def test_every_text_is_typeset_alike(verbalize):
    for tree in PATTERNS:
        text = verbalize(tree, LEXICON)
        assert all(sentence[0].isupper() for sentence in text.split(". ")), text
        assert text[0].isupper()
        assert text[-1] in ".!"
        assert not re.search(r"\s\s|\s[.,]|[.,!]\.|,\S|\d \d|_", text), text
        assert not re.search(r"[a-z,] (A|An|The|Another)\b", text), text


@pytest.mark.parametrize("verbalize", VERBALIZERS.values(), ids=VERBALIZERS)
def test_names_are_spelled_as_in_the_drawing(verbalize):
    for tree in PATTERNS:
        text = verbalize(tree, LEXICON)
        for node in LEXICON.readable(tree).nodes:
            opening = node.label[0].upper() + node.label[1:]
            assert re.search(rf"[^.] {node.label}|(^|[.!] ){opening}", text), (node.label, text)


def test_both_planners_have_the_same_words_for_relations():
    def words(text):
        found = set(re.findall(r"\w+", text.lower().replace("'s", ""))) - OF_THE_PLAN
        return {word.removesuffix("s") for word in found if not ORDINAL.fullmatch(word)}

    compared = 0
    for tree in PATTERNS:
        # Objects of one relation may share a clause in one plan only, which changes its number.
        ends = Counter((end, edge.relation) for edge in tree.edges for end in edge[::2])
        if max(ends.values()) == 1:
            ours, theirs = (verbalize(tree, LEXICON) for verbalize in VERBALIZERS.values())
            assert words(ours) == words(theirs), (ours, theirs)
            compared += 1
    assert compared > 100


def test_a_numbered_class_opens_a_sentence_with_a_capital():
    tree = pattern("Alice likes ?airport1", "?airport1 serves ?airport2", "Bob likes ?airport2")
    assert naturalowl_style(tree) == (
        "Alice likes airport 1. Airport 1 serves airport 2. Airport 2 is liked by Bob."
    )


@pytest.mark.parametrize("verbalize", VERBALIZERS.values(), ids=VERBALIZERS)
@pytest.mark.parametrize("name", ["eBay", "p53", "mRNA decay", "k.d. lang"])
def test_a_name_with_a_spelling_of_its_own_keeps_it(verbalize, name):
    nodes = Node("a", name, query=True), Node("b", "Bob", query=True)
    assert verbalize(Tree(nodes, (Edge("a", "likes", "b"),))) == f"{name} likes Bob."
