"""The worked examples in the instructions. They are about books and places, not anyone's data."""

from dataclasses import replace

from core.trees import Edge, Node, Tree
from study.model.items import Content, Entry, Menu, Stimulus, tree_of_triples

_AUSTEN = "Jane Austen"
_CURIES = ("Marie Curie", "Pierre Curie")


def _tree(query: tuple[str, ...], *triples: tuple[str, str, str], kind: str = "") -> Tree:
    """`kind` is the label of the one node, if any, that stands for a class."""
    tree = tree_of_triples(triples, query)
    nodes = (replace(node, kind="class") if node.label == kind else node for node in tree.nodes)
    return replace(tree, nodes=tuple(nodes))


def _both(relation: str, shared: str, kind: bool = True) -> Tree:
    triples = ((person, relation, shared) for person in _CURIES)
    return _tree(_CURIES, *triples, kind=shared if kind else "")


def _novel(title: str) -> Tree:
    return _tree((_AUSTEN, "Bath"), (_AUSTEN, "wrote", title), (title, "is set in", "Bath"))


SIMILARITY = Content(
    (Stimulus.of(_novel("Persuasion")), Stimulus.of(_novel("Northanger Abbey"))),
    heading="Jane Austen, Bath",
    feedback="Both results say that Jane Austen wrote a novel that is set in Bath. Only the novel "
    "differs, so you might rate them high. If one said instead that she lived in Bath, you might "
    "rate them lower.",
)

RELEVANCE = Content(
    (Stimulus.of(_both("won", "Nobel Prize in Physics", kind=False)),),
    heading=", ".join(_CURIES),
    feedback="This result says that the two won the same prize. That tells you a lot about them, "
    "so you might rate it high. A result that only said that both were scientists might rate low.",
)

CHOICE = Content(
    (
        Stimulus.of(_both("wrote", "Article"), _both("won", "Prize")),
        Stimulus.of(_both("worked at", "Laboratory"), _both("lived in", "City")),
    ),
    heading=", ".join(_CURIES),
    feedback="Summary A says that the two wrote an article together and won the same prize. "
    "Summary B says that they worked at the same laboratory and lived in the same city. "
    "Either can be the better one: choose yours, and say why in a few words.",
)

TRIPLET = Content(
    (Stimulus.of(_both("wrote", "Book")), Stimulus.of(_both("lived in", "City"))),
    reference=Stimulus.of(_both("wrote", "Article")),
    heading=", ".join(_CURIES),
    feedback="The reference says that the two wrote an article together. Writing a book together "
    "is closer to that than living in the same city, so you might choose A.",
)

QUESTIONNAIRE = Content(
    (Stimulus(text="Marie Curie and Pierre Curie win Prize."),),
    reference=Stimulus.of(_both("won", "Prize")),
    heading=", ".join(_CURIES),
    feedback="This text is short and says what the drawing says, but its grammar is poor. "
    "So you might agree with some of the statements and disagree with others.",
)


def _book(*parts: tuple[str, str]) -> Tree:
    """Each part is an element's name, and the words found in it."""
    nodes = [
        Node(str(number), name, "element", query=True, note=words)
        for number, (name, words) in enumerate(parts, 1)
    ]
    edges = tuple(Edge("0", "", node.id) for node in nodes)
    return Tree((Node("0", "book", "element"), *nodes), edges, root="0")


_BOOKS = (
    _book(("title", "Brontë, Eyre")),
    _book(("author", "Brontë"), ("review", "Eyre")),
    _book(("author", "Brontë"), ("title", "Eyre")),
)

NAVIGATION = Content(
    reference=Stimulus.of(_BOOKS[2]),
    heading="Brontë, Eyre",
    menu=Menu(_BOOKS, (Entry(0, 1), Entry(1, 5, (Entry(1, 3), Entry(2, 2)))), target=2),
    feedback="You want a book with “Brontë” in its author and “Eyre” in its title. Number 1 is not "
    "it: both words are in the title. Number 2 is a group, and its drawing is more like yours. "
    "You would open it, look for exactly your boxes, and press “This is it”.",
)
