import pytest
from pydantic import ValidationError

from core.errors import InputError
from core.xmlsearch import Hierarchy, XmlSettings, cluster_results, results_of


# The expected numbers were computed by listing every result.
@pytest.mark.parametrize(
    ("keywords", "expected"),
    [
        (["Belgium", "Brussels"], (1_104, 89, 89, 66)),
        (["Rhein", "Basel", "river"], (504_700, 604, 386, 162)),
        (["Canada", "Ontario", "lake"], (3_101_046, 3_420, 2_200, 1_058)),
    ],
)
def test_mondial_gives_the_worked_values(mondial, keywords, expected):
    found = cluster_results(mondial, keywords)
    sizes = len(found.patterns), len(found.classes), len(found.collections)
    assert (found.results, *sizes) == expected


def test_a_prerequisite_joins_the_collection_of_the_direct_match(read):
    document = read(
        """<courses>
          <course><title>Logic</title><room>Hall</room></course>
          <course><room>Hall</room><needs><course><title>Logic</title></course></needs></course>
        </courses>"""
    )
    found = cluster_results(document, ["Logic", "Hall"])
    outlines = [
        [found.patterns[found.classes[index][0]].outline() for index in collection]
        for collection in found.collections
    ]
    assert outlines == [
        [
            "courses/course(room[Hall], title[Logic])",
            "courses/course(needs/course/title[Logic], room[Hall])",
        ],
        [
            "courses(course/room[Hall], course/title[Logic])",
            "courses(course/needs/course/title[Logic], course/room[Hall])",
        ],
    ]


def test_one_node_can_carry_several_keywords(read):
    (pattern,) = cluster_results(read("<a><b>Red wine</b></a>"), ["wine", "Red", "RED"]).patterns
    assert [(node.label, node.kind, node.query, node.note) for node in pattern.tree.nodes] == [
        ("a", "element", False, ""),
        ("b", "element", True, "wine, Red"),
    ]
    assert pattern.tree.edges == ((pattern.tree.root, "", pattern.tree.nodes[1].id),)


def test_reach_time_takes_the_shortest_route():
    found = Hierarchy(
        0, (), classes=((0,), (1,), (2,), (3, 4), (5,)), collections=((0, 1, 2, 3), (4, 3))
    )
    assert [found.reach_time(pattern) for pattern in range(6)] == [3, 4, 5, 5, 6, 4]


def test_diversifying_brings_another_reading_forward_and_keeps_root_joins_last(read):
    document = read("<r><a><p>x</p><q>x</q><s>y</s></a><b><t><u>x</u></t><v>y</v></b></r>")
    plain = cluster_results(document, ["x", "y"])
    diverse = cluster_results(document, ["x", "y"], XmlSettings(diversify=True))

    def joins(found):
        return [found.representative(i).paths.to_lca[-1] for i in range(len(found.collections))]

    assert joins(plain) == list("aabrrr")
    assert joins(diverse) == list("abarrr")
    assert sorted(diverse.collections) == sorted(plain.collections)


def test_the_last_of_a_billion_results_is_found_without_listing_the_rest(read):
    document = read(
        "<r>\n" + "<a>x</a>\n" * 1000 + "<b>y</b>\n" * 1000 + "<c>z</c>\n" * 1000 + "</r>"
    )
    (pattern,) = cluster_results(document, ["x", "y", "z"]).patterns
    assert pattern.count == 10**9
    page = results_of(document, pattern, start=10**9 - 2)
    lines = [[match.line for match in result.matches] for result in page]
    assert lines == [[1001, 2001, 3000], [1001, 2001, 3001]]


def test_a_keyword_that_matches_nothing_is_named(read):
    found = cluster_results(read("<a>x</a>"), ["x", "nowhere"])
    assert found == Hierarchy(0, (), (), (), unmatched=("nowhere",))


@pytest.mark.parametrize(
    ("keywords", "message"),
    [([], "at least one"), (["x", "?!"], "no letter"), (list("abcdefghi"), "9 keywords.* is 8")],
)
def test_an_impossible_query_is_refused_with_advice(read, keywords, message):
    with pytest.raises(InputError, match=message):
        cluster_results(read("<a>x</a>"), keywords)


def test_a_query_of_common_words_is_refused(mondial):
    with pytest.raises(InputError, match="more than 50,000 patterns"):
        cluster_results(mondial, ["name", "country", "city", "river", "lake", "sea"])


def test_an_unknown_setting_is_an_error():
    with pytest.raises(ValidationError):
        XmlSettings(diversity=True)
