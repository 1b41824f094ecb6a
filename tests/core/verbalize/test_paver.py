import pytest

from core.trees import Edge, Node, Tree
from core.verbalize import Lexicon, paver
from tests.core.verbalize.patterns import pattern

# The patterns z1 and z3 of the paper's Figure 3.
Z1 = (
    "Alice isAuthorOf ?Paper",
    "?Paper acceptedAt ?Conference",
    "?Conference memberOfPC Bob",
    "Chris attends ?Conference",
)
Z3 = ("Alice attends ?Workshop", "?Workshop memberOfPC Bob", "Chris attends ?Workshop")


def test_the_papers_worked_example_comes_out_word_for_word_with_its_phrases():
    phrases = {"isAuthorOf": ("is author of", "has author"), "memberOfPC": ("has member of PC", "")}
    assert paver(pattern(*Z1), Lexicon(phrases)) == (
        "Alice is author of a Paper, which is accepted at a Conference. "
        "The Conference has member of PC Bob and is attended by Chris."
    )


def test_one_arc_is_a_simple_sentence_from_the_first_query_entity():
    assert paver(pattern("Alice knows Bob")) == "Alice knows Bob."
    assert paver(pattern("Alice knows Bob", first="Bob")) == "Bob is known by Alice."


def test_diameter_2_from_a_leaf_is_a_complex_sentence():
    assert paver(pattern(*Z3)) == (
        "Alice attends a Workshop, which has Bob as a member of PC and is attended by Chris."
    )


def test_diameter_2_from_the_middle_is_a_compound_sentence_with_common_predicates_joined():
    arcs = [arc.replace("?Workshop", "WISE") for arc in Z3]
    assert paver(pattern(*arcs, first="WISE")) == (
        "WISE has Bob as a member of PC, and is attended by Alice and Chris."
    )


def test_diameter_3_from_an_inner_vertex_ends_the_first_sentence_at_the_other():
    tree = pattern("Alice attends ?Workshop", "Alice knows Chris", "Bob attends ?Workshop")
    assert paver(tree) == (
        "Alice knows Chris and attends a Workshop. The Workshop is attended by Bob."
    )


LONG = ("Alice wrote ?Paper", "Bob cites ?Paper", "Bob attends ?Event", "Chris attends ?Event")


@pytest.mark.parametrize(
    ("tree", "text"),
    [
        (
            pattern(*LONG),
            "Alice wrote a Paper, which is cited by Bob. "
            "Bob attends an Event, which is attended by Chris.",
        ),
        (
            pattern(*LONG, first="Bob"),
            "Bob cites a Paper, which was written by Alice. "
            "Bob attends an Event, which is attended by Chris.",
        ),
        (
            pattern("Dana knows Bob", *LONG),
            "Dana knows Bob. Bob cites a Paper, which was written by Alice. "
            "Bob attends an Event, which is attended by Chris.",
        ),
        (
            pattern("Alice owns ?Club", "Alice knows Dana", "Bob likes ?Club", "Bob knows Chris"),
            "Alice knows Dana and owns a Club. The Club is liked by Bob, who knows Chris.",
        ),
    ],
    ids=["far leaf", "centre", "leaf of the centre", "inner vertex"],
)
def test_diameter_4_is_cut_at_its_centre_wherever_the_text_starts(tree, text):
    assert tree.diameter == 4
    assert paver(tree) == text


def test_a_longer_pattern_goes_on_from_each_sentences_end_and_tells_repeated_classes_apart():
    tree = pattern(
        "Alice actedIn ?Film1",
        "?Film1 directedBy ?Person",
        "?Film2 directedBy ?Person",
        "?Film3 follows ?Film2",
        "Bob actedIn ?Film3",
    )
    assert paver(tree) == (
        "Alice acted in a Film, which was directed by a Person. "
        "The Person directed another Film, which is followed by a third Film. "
        "The third Film features Bob."
    )


def test_two_entities_with_one_name_are_told_apart():
    assert paver(pattern("Bob1 knows ?Person", "?Person knows Bob2")) == (
        "Bob knows a Person, who knows another Bob."
    )


def test_a_relative_clause_stands_right_after_its_noun():
    assert paver(pattern("Help contributor ?Band", "?Band member Bob")) == (
        "Help has as a contributor a Band, which has Bob as a member."
    )
    assert paver(pattern("?Person diedIn Paris", "?Person knows Bob")) == (
        "Paris is where a Person died. The Person knows Bob."
    )


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Robert Downey Jr.", "k.d. lang likes Robert Downey Jr."),
        ("Mars Attacks!", "k.d. lang likes Mars Attacks!"),
    ],
)
def test_names_keep_their_case_and_their_own_stop(name, text):
    nodes = Node("a", "k.d. lang", query=True), Node("b", name, query=True)
    assert paver(Tree(nodes, (Edge("a", "likes", "b"),))) == text
