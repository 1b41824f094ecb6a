import pytest

from core.trees import Edge, Node, Tree
from core.verbalize import VERBALIZERS, Lexicon, paver
from core.verbalize.english import indefinite_article
from tests.core.verbalize.patterns import pattern


def both_ways(relation):
    x, y = Node("x", "X", query=True), Node("y", "Y", query=True)
    return tuple(paver(Tree(nodes, (Edge("x", relation, "y"),))) for nodes in [(x, y), (y, x)])


@pytest.mark.parametrize(
    ("relation", "forward", "reverse"),
    [
        # The four kinds in the paper. It has no article in the first reverse.
        ("memberOfPC", "has member of PC", "is a member of PC of"),
        ("isAuthorOf", "is author of", "has author"),
        ("acceptedAt", "is accepted at", "accepts"),
        ("attends", "attends", "is attended by"),
        # Verbs
        ("actedIn", "acted in", "features"),
        ("directed", "directed", "was directed by"),
        ("directedBy", "was directed by", "directed"),
        ("writtenBy", "was written by", "wrote"),
        ("operatedBy", "is operated by", "operates"),
        ("starring", "stars", "stars in"),
        ("playsFor", "plays for", "has player"),
        ("bornIn", "was born in", "is the birthplace of"),
        ("marriedTo", "is married to", "is in turn married to"),
        ("shares border with", "shares border with", "in turn shares border with"),
        ("musicComposedBy", "has music composed by", "composed the music of"),
        ("award received", "received award", "is an award received by"),
        # Nouns
        ("hasGenre", "has genre", "is a genre of"),
        ("birthPlace", "has birth place", "is the birth place of"),
        ("relatedPlaces", "has related place", "is a related place of"),
        ("formerTeam", "has former team", "is a former team of"),
        ("otherOccupation", "has other occupation", "is another occupation of"),
        ("nflTeam", "has NFL team", "is the NFL team of"),
        ("isPartOf", "is part of", "includes"),
        # Ways to write a name
        ("located_in", "is located in", "is the location of"),
        ("ACTED_IN", "acted in", "features"),
        ("part-of", "is part of", "includes"),
        ("dbo:spouse", "has spouse", "is the spouse of"),
        ("http://example.org/terms#spouse", "has spouse", "is the spouse of"),
    ],
)
def test_a_relation_reads_well_both_ways(relation, forward, reverse):
    assert both_ways(relation) == (f"X {forward} Y.", f"Y {reverse} X.")


@pytest.mark.parametrize(
    ("relation", "reverse"),
    [
        ("diedIn", "Y is where X died."),
        ("filmedAt", "Y is where X was filmed."),
        ("isInterestedIn", "Y is what X is interested in."),
        ("dependsOn", "Y is the one that X depends on."),
        ("usedInWar", "Y is the war where X is used."),
    ],
)
def test_a_relation_with_no_reverse_verb_is_embedded(relation, reverse):
    assert both_ways(relation)[1] == reverse


def test_every_real_relation_name_gives_plain_words_that_show_its_direction(datasets):
    names = (datasets / "relations" / "dbpedia-relation-names.txt").read_text().split()
    assert len(names) == 549
    for name in names:
        forward, reverse = both_ways(name)
        assert forward.translate(str.maketrans("XY", "YX")) != reverse
        assert name.islower() or name not in forward + reverse


@pytest.mark.parametrize(
    "name", ["_", "P161", "has", "is", "by", "has been", "can", "作者", "of of"]
)
def test_a_name_that_is_no_english_phrase_still_gives_a_sentence(name):
    forward, reverse = both_ways(name)
    assert forward.startswith("X ")
    assert reverse.startswith("Y ")
    assert " Y" in forward
    assert " X" in reverse


@pytest.mark.parametrize("verbalize", VERBALIZERS.values())
def test_a_study_can_give_a_relation_its_own_phrases(verbalize):
    lexicon = Lexicon({"P161": ("has in its cast", "appears in")})
    tree = pattern("Jaws P161 Alice", "Jaws P161 Bob", first="Alice")
    text = verbalize(tree, lexicon)
    assert text.startswith("Alice appears in Jaws")
    assert text.endswith("has in its cast Bob.")


def test_a_drawing_gets_the_same_words_as_the_text():
    tree = Lexicon().readable(
        pattern("McCoy directedBy ?SoloArtist", "?SoloArtist birthPlace Rome")
    )
    assert [node.label for node in tree.nodes] == ["McCoy", "Solo Artist", "Rome"]
    assert [edge.relation for edge in tree.edges] == ["directed by", "has birth place"]


@pytest.mark.parametrize(("classes", "pronoun"), [(("Artist", "Person"), "who"), ((), "which")])
def test_who_is_for_classes_below_a_class_of_people(classes, pronoun):
    tree = pattern("Alice likes ?Act", "?Act likes Bob")
    act = Node("?Act", "Act", "class", classes=("Act", *classes))
    tree = Tree((tree.node["Alice"], act, tree.node["Bob"]), tree.edges)
    assert paver(tree) == f"Alice likes an Act, {pronoun} likes Bob."


@pytest.mark.parametrize(
    "phrase",
    [
        *("an Actor", "a Film", "an Heir", "a Horse", "a University", "an Uncle", "an Émigré"),
        *("a European City", "an NFL Team", "a NATO Base", "a US State", "an 80s Film"),
    ],
)
def test_the_article_goes_by_sound(phrase):
    article, noun = phrase.split(" ", 1)
    assert indefinite_article(noun) == article
