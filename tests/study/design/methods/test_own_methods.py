import sys

import pytest

from tests.study.design.building.studies import FILMS, KEYWORDS, PAIR, experiment, items_of

SORTS = {
    "distance": ("cluster-similarity", KEYWORDS, {"methods": ["mine:f", "lm"]}),
    "ranking": ("cluster-relevance", KEYWORDS, {"rankings": ["mine:f", "worst"]}),
    "selector": ("summary-choice", PAIR, {"selectors": ["mine:f", "div"]}),
    "similarity": ("pattern-triplet", PAIR, {"similarities": ["mine:f", "pged"], "margin": 0.05}),
    "verbalizer": ("verbalization", PAIR, {"verbalizers": ["mine:f", "paver"]}),
}


def source(folder, sort, code):
    folder.write("mine.py", code)
    kind, query, keys = SORTS[sort]
    return FILMS, experiment(kind, queries=[query], **keys)


def size(stimulus):
    return len(stimulus.trees[0].nodes)


def test_a_distance_decides_the_clusters(folder):
    code = "def f(a, b):\n    return abs(len(a.nodes) - len(b.nodes))"
    made = folder.make(*source(folder, "distance", code))
    same_size = {
        (tag.measure, len(set(map(size, item.content.stimuli))) == 1)
        for item in items_of(made)
        for tag in item.hidden.tags
        if tag.condition == "f"
    }
    assert made.stored.conditions == ("f", "lm")
    assert same_size == {("cohesion", True), ("separation", False)}


def test_a_ranking_puts_the_smallest_score_first(folder):
    items = items_of(
        folder.make(*source(folder, "ranking", "f = lambda trees, ranks: -max(ranks)"))
    )
    assert {sum(item.hidden.ranks.values()) for item in items} == {len(items) + 1}


def test_a_selector_chooses_the_patterns_in_its_order(folder):
    def own_summary(indexes):
        code = f"def f(patterns, counts, k):\n    yield from {indexes}"
        return items_of(folder.make(*source(folder, "selector", code)))[0].content.stimuli[0].trees

    assert own_summary([3, 7]) == own_summary([7, 3])[::-1] != own_summary([3, 8])


def test_a_similarity_gets_the_side_that_it_finds_closer(folder):
    code = "def f(a, b):\n    return float(len(a.nodes) != len(b.nodes))"
    (item,) = items_of(folder.make(*source(folder, "similarity", code)))
    assert size(item.content.reference) != size(item.content.stimuli[0])
    assert size(item.content.reference) == size(item.content.stimuli[1])


@pytest.mark.filterwarnings("error")
def test_a_float32_is_taken_without_a_warning(folder):
    code = "import numpy\nf = lambda a, b: numpy.float32(len(a.nodes) != len(b.nodes))"
    (item,) = items_of(folder.make(*source(folder, "similarity", code)))
    assert size(item.content.reference) != size(item.content.stimuli[0])


def test_a_verbalizers_text_is_shown_and_its_prints_stay_out_of_the_results(folder, capsys):
    code = "print('loading')\ndef f(p):\n    print('called')\n    return f'{len(p.nodes)} boxes'"
    own, _ = items_of(folder.make(*source(folder, "verbalizer", code)))
    assert own.content.stimuli[0].text == f"{size(own.content.reference)} boxes"
    assert capsys.readouterr() == ("", "loading\ncalled\n")


@pytest.mark.parametrize(
    ("sort", "returned", "words"),
    [
        ("distance", "-1", "returned -1. It must return a distance of 0 or more"),
        ("distance", "float('nan')", "returned nan"),
        ("distance", "10 ** 400", "It must return a distance"),
        ("distance", "len(x[0].nodes)", "the same distance both ways round"),
        ("ranking", "None", "returned None. It must return a number"),
        ("selector", "[0, 0]", "1 to 5 different indexes"),
        ("selector", "[-1, 0]", "1 to 5 different indexes"),
        ("selector", "[True, False]", "1 to 5 different indexes"),
        ("selector", "x[0][:2]", "1 to 5 different indexes"),
        ("selector", "__import__('itertools').count()", "1 to 5 different indexes"),
        ("selector", "(1 / 0 for _ in x)", "ZeroDivisionError: division by zero (mine.py, line 2)"),
        ("similarity", "2", "a similarity from 0 to 1"),
        ("similarity", "'0.5'", "returned '0.5'"),
        ("verbalizer", "' '", "a text of 1 to 20,000 characters"),
        ("verbalizer", "__import__('sys').exit()", "failed with SystemExit"),
    ],
)
def test_nonsense_is_refused_with_what_was_returned(folder, sort, returned, words):
    message = folder.refusal(*source(folder, sort, f"def f(*x):\n    return {returned}"))
    assert '"mine:f"' in message
    assert words in message


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("def ff(a, b): ...", 'mine has no function "f". Did you mean "ff"?'),
        ("def f(a, b)\n", "SyntaxError: expected ':' (mine.py, line 1)"),
        ("\nimport not_installed", "No module named 'not_installed' (mine.py, line 2)"),
        ("def f(a): ...", "takes 1 positional argument but 2 were given"),
    ],
)
def test_code_that_cannot_run_is_refused_with_its_line(folder, code, words):
    assert words in folder.refusal(*source(folder, "distance", code))


def test_a_researchers_study_and_db_modules_shadow_nothing(folder):
    folder.write("db.py", "def f(a, b):\n    return abs(len(a.nodes) - len(b.nodes))")
    folder.write("study.py", "def g(a, b):\n    return abs(a.diameter - b.diameter)")
    ours = {name: sys.modules[name] for name in ("db", "study")}
    keys = {"methods": ["db:f", "study:g"], "queries": [KEYWORDS]}
    assert folder.build(FILMS, experiment("cluster-similarity", **keys)).action == "built"
    assert {name: sys.modules[name] for name in ours} == ours
