import pytest

from core.xmlsearch import cluster_results, groups_of

ATLAS = """<atlas>
<land id="l-Peru" capital="c-Peru-Lima"><name>Peru</name>
  <city id="c-Peru-Lima"><name>Lima</name><page>https://example.org/Lima</page></city></land>
<river via="c-Peru-Lima #l-Peru"/></atlas>"""


def test_matches_inside_identifiers_follow_the_others_and_the_root_comes_last(read):
    document = read(ATLAS)
    hierarchy = cluster_results(document, ["Peru", "Lima"])
    first, *others, root = groups_of(document, hierarchy)
    best = hierarchy.representative(first.collections[0])
    assert (first.path, best.outline()) == ("atlas/land", "atlas/land(city/name[Lima], name[Peru])")
    assert first.in_identifiers == len(first.collections) - 1
    assert all(group.in_identifiers == len(group.collections) for group in others)
    assert (root.path, root.at_root) == ("atlas", True)


def test_groups_divide_the_collections_by_where_the_keywords_meet(mondial):
    hierarchy = cluster_results(mondial, ["Rhein", "Basel", "river"])
    groups = groups_of(mondial, hierarchy)
    assert sorted(index for group in groups for index in group.collections) == [*range(162)]
    for group in groups:
        paths = {"/".join(hierarchy.representative(c).paths.to_lca) for c in group.collections}
        assert paths == {group.path}
    assert len({group.path for group in groups}) == len(groups)


@pytest.mark.parametrize(
    ("keyword", "advice"),
    [
        ("Limma", 'Did you mean "lima"?'),
        ("capit", 'Did you mean "capital"?'),
        ("Lima Peru", "separate keywords"),
        ("zzz", "whole words"),
    ],
)
def test_a_keyword_without_a_match_gets_advice(read, keyword, advice):
    assert advice in read(ATLAS).no_match(keyword)
