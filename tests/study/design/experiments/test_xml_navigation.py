import pytest

from core.xmlsearch import cluster_results, read_document
from study.model.tasks.navigation import MORE, Walk, choose
from tests.study.design.building.studies import DEMO, experiment

COURSES = '[data.courses]\nfiles = ["courses.xml"]\n'
WORDS = ["Advanced", "Database", "Systems"]


@pytest.fixture(scope="module")
def hierarchy():
    return cluster_results(read_document(DEMO / "courses.xml"), WORDS)


def routes(entries, target):
    for index, entry in enumerate(entries):
        if entry.entries:
            yield from ((index, *rest) for rest in routes(entry.entries, target))
        elif entry.pattern == target:
            yield (index,)


def entries_passed(menu, route):
    walk = Walk(menu)
    for index in route:
        while index not in walk.in_view:
            walk.make(MORE)
        walk.make(choose(index))
    assert walk.found
    return walk.entries_passed


def shortest_list(entries):
    return min([len(entries), *(shortest_list(each.entries) for each in entries if each.entries)])


@pytest.mark.parametrize("skip", [True, False])
def test_the_shortest_walk_through_each_menu_takes_the_reach_time(folder, hierarchy, skip):
    targets = range(len(hierarchy.patterns))
    queries = [{"terms": WORDS, "name": f"q{target}", "target": target} for target in targets]
    made = folder.make(COURSES, experiment("xml-navigation", queries=queries, skip_single=skip))
    assert len(made.materials) == len(targets) > 6
    for target, material in enumerate(made.materials):
        menus = {block.arm: block.items[0].content.menu for block in material.blocks}
        shortest = {
            arm: min(entries_passed(menu, route) for route in routes(menu.entries, target))
            for arm, menu in menus.items()
        }
        assert shortest == {"three-level": hierarchy.reach_time(target), "flat": target + 1}
        assert (shortest_list(menus["three-level"].entries) > 1) == skip
        assert shortest == {arm: value for _, arm, value in material.query.figures}
        assert sum(entry.results for entry in menus["flat"].entries) == hierarchy.results


def test_a_seeded_target_is_joined_below_the_root_and_drawn_as_in_the_menu(folder, hierarchy):
    queries = [{"terms": WORDS, "name": f"q{number}"} for number in range(12)]
    for material in folder.make(COURSES, experiment("xml-navigation", queries=queries)).materials:
        three_level, flat = (block.items[0].content for block in material.blocks)
        assert not hierarchy.patterns[flat.menu.target].joined_at_root
        assert three_level.reference == flat.reference
        assert flat.reference.trees == (flat.menu.patterns[flat.menu.target],)


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ({"terms": WORDS, "target": 9999}, "must be a pattern's index, 0 to"),
        ({"terms": WORDS, "target": "nothing"}, 'No pattern has the outline "nothing"'),
        (["Database", "Zzyzx"], 'matches "Zzyzx"'),
    ],
)
def test_a_target_or_word_that_is_not_there_is_refused(folder, query, words):
    assert words in folder.refusal(COURSES, experiment("xml-navigation", queries=[query]))
