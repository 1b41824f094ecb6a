import subprocess
from dataclasses import replace
from itertools import combinations
from random import Random
from xml.etree import ElementTree

import pytest

from core.trees import Edge, Node, Tree
from core.trees.drawing import dot, facts, lay_out, svg, svg_of_all
from core.trees.drawing.lettering import LINE_HEIGHT, width_of

LABELS = [
    "Ed Wood",
    "Pirates of the Caribbean: The Curse of the Black Pearl",
    '<b>"a" & \\b</b>',
    "千と千尋の神隠し" * 4,
    "x" * 70,
    "Amélie",
]


def random_tree(seed):
    random = Random(seed)
    nodes, edges = [], []
    for n in range(random.randint(1, 12)):
        kind = random.choice(["entity", "class"])
        nodes.append(Node(str(n), random.choice(LABELS), kind, query=random.random() < 0.3))
        if n:
            subject, object_ = random.sample([str(n), str(random.randrange(n))], 2)
            edges.append(Edge(subject, random.choice(LABELS), object_))
    return Tree(tuple(nodes), tuple(edges))


@pytest.fixture(params=range(40))
def tree(request):
    return random_tree(request.param)


def test_every_label_is_whole_and_stays_text(tree):
    drawing = ElementTree.fromstring(svg(lay_out(tree), facts(tree)))
    shown = ["".join(group.itertext()) for group in drawing.iterfind("{*}g")]
    written = [node.label for node in tree.nodes] + [edge.relation for edge in tree.edges]
    assert sorted(shown) == sorted(written)


def test_nothing_overlaps_or_leaves_the_drawing(tree):
    layout = lay_out(tree)
    spots = [(box.x, box.width, box.top, box.height) for box in layout.boxes] + [
        (arrow.end[0], max(map(width_of, arrow.lines)), arrow.bend, LINE_HEIGHT * len(arrow.lines))
        for arrow in layout.arrows
    ]
    areas = [(x - width / 2, x + width / 2, y, y + height) for x, width, y, height in spots]
    for left, right, top, bottom in areas:
        assert 0 < left < right < layout.width
        assert 0 < top < bottom < layout.height
    for a, b in combinations(areas, 2):
        assert a[1] <= b[0] or b[1] <= a[0] or a[3] <= b[2] or b[3] <= a[2]


def test_every_arrow_runs_from_subject_to_object(tree):
    layout = lay_out(tree)

    def box_at(x, y):
        (box,) = (
            box
            for box in layout.boxes
            if abs(box.x - x) <= box.width / 2 and box.top - 0.1 <= y <= box.top + box.height + 0.1
        )
        return box.node.id

    drawn = set()
    for arrow in layout.arrows:
        tail, head = (arrow.start, arrow.end) if arrow.downwards else (arrow.end, arrow.start)
        drawn.add((box_at(*tail), "".join(arrow.lines), box_at(*head)))
    assert drawn == set(tree.edges)


def test_a_drawing_shows_nothing_of_ids_order_or_root(tree):
    nodes = tuple(replace(node, id=f"lm-{node.id}") for node in reversed(tree.nodes))
    edges = tuple(Edge(f"lm-{s}", relation, f"lm-{o}") for s, relation, o in reversed(tree.edges))
    assert svg(lay_out(Tree(nodes, edges, nodes[0].id))) == svg(lay_out(tree))


def test_query_entities_and_classes_differ_by_more_than_colour():
    def shapes(**kind):
        drawing = ElementTree.fromstring(svg(lay_out(Tree((Node("0", "Film", **kind),), ()))))
        return [(shape.tag, "stroke-dasharray" in shape.attrib) for shape in drawing.iter()]

    assert len({tuple(each) for each in (shapes(), shapes(query=True), shapes(kind="class"))}) == 3


def test_the_text_alternative_tells_two_of_a_kind_apart():
    nodes = (Node("d", "Depp", query=True), Node("1", "Film", "class"), Node("2", "Film", "class"))
    tree = Tree(nodes, (Edge("d", "acted in", "1"), Edge("2", "follows", "1")))
    assert facts(tree) == (
        "Depp (searched for), acted in, any Film 1. any Film 2, follows, any Film 1."
    )


@pytest.mark.parametrize(
    ("edges", "lines", "heads"),
    [
        ("apb aqb", ("p, q",), (True, False)),
        ("apb bpa", ("p",), (True, True)),
        ("apb bpa aqb bra", ("↕p", "↑r", "↓q"), (True, True)),
    ],
)
def test_one_arrow_stands_for_all_the_edges_between_two_nodes(edges, lines, heads):
    tree = Tree((Node("a", "a"), Node("b", "b")), tuple(Edge(*edge) for edge in edges.split()))
    (arrow,) = lay_out(tree).arrows
    assert (arrow.lines, (arrow.downwards, arrow.upwards)) == (lines, heads)


def test_trees_saved_together_stand_side_by_side():
    trees = [random_tree(seed) for seed in range(3)]
    drawing = ElementTree.fromstring(svg_of_all(trees, "a <title>"))
    widths = [float(inner.get("width")) for inner in drawing.iterfind("*/{*}svg")]
    assert (len(widths), sum(widths)) == (3, pytest.approx(float(drawing.get("width")), abs=2))


def test_graphviz_shows_every_label_as_it_was_written():
    labels = [*LABELS, "<b>", "AT&amp;T", "a\\", "\\N \\l", 'x\\"]; "y', "node"]
    nodes = tuple(Node(f"http://e/{at}:n", label) for at, label in enumerate(labels))
    edges = tuple(Edge(nodes[0].id, node.label, node.id) for node in nodes[1:])
    source = dot([Tree(nodes, edges)] * 2, "<title>").encode()
    drawing = ElementTree.fromstring(subprocess.check_output(["dot", "-Tsvg"], input=source))
    shown = [text.text for text in drawing.iterfind(".//{*}text")]
    assert sorted(shown) == sorted(["<title>", *(labels + labels[1:]) * 2])
