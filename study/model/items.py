"""What a build makes: stimuli, items and blocks. These are stored as JSON, field by field."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from core.trees import Edge, Node, Tree
from study.model.orders import order_shown
from study.model.questions import StoredQuestion

MAX_ITEMS = 500_000
"""In one experiment."""

Role = Literal["main", "practice", "check", "comprehension", "before", "after"]
"""Only answers to main items enter findings."""
SIDES = ("a", "b")
"""What a choice's stimuli are called where no condition is behind them."""


@dataclass(frozen=True)
class Stimulus:
    """Something shown: a text, a tree, a list of trees or an image."""

    text: str = ""
    trees: tuple[Tree, ...] = ()
    image: str = ""
    """A data URI, so that serving needs no file and no file name gives a condition away."""

    @classmethod
    def of(cls, *trees: Tree) -> "Stimulus":
        return cls(trees=tuple(map(anonymous, trees)))


@dataclass(frozen=True)
class Entry:
    """A line of a menu. It opens its `entries`, or is a pattern itself if it has none."""

    pattern: int
    results: int
    entries: tuple["Entry", ...] = ()
    skipped: int = 0
    """How many lists of one entry lie behind it, and are not shown."""


@dataclass(frozen=True)
class Menu:
    patterns: tuple[Tree, ...]
    entries: tuple[Entry, ...]
    target: int


@dataclass(frozen=True)
class Content:
    """All that is needed to show an item. It names no condition."""

    stimuli: tuple[Stimulus, ...] = ()
    """Shown side by side. Two of them change sides from one rater to the next."""
    reference: Stimulus | None = None
    """What the stimuli are judged against. It never changes place."""
    heading: str = ""
    """The query or prompt, as participants read it."""
    menu: Menu | None = None
    questions: tuple[StoredQuestion, ...] = ()
    """Asked in place of the task's questions."""
    expected: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """The right values per question, for checks, practice and comprehension."""
    feedback: str = ""

    @property
    def look(self) -> Hashable:
        """Equal for two that a participant cannot tell apart, whichever way round they stand."""
        return self.heading, self.reference, frozenset(self.stimuli)


class Tag(NamedTuple):
    """What an answer counts for. An empty measure stands for each question of the task."""

    condition: str
    measure: str = ""

    def __str__(self) -> str:
        return f"{self.condition}:{self.measure}" if self.measure else self.condition


@dataclass(frozen=True)
class OwnRow:
    """What is kept, for the export, of a row of the researcher's file."""

    id: str = ""
    cells: dict[str, Any] = field(default_factory=dict)
    """By column."""
    is_swapped: bool = False
    """Whether its two sides stand the other way round in the item."""


@dataclass(frozen=True)
class Hidden:
    """What only the researcher may know of an item."""

    tags: tuple[Tag, ...] = ()
    sides: tuple[str, ...] = ()
    """For a choice, the condition behind each stimulus."""
    ranks: dict[str, int] = field(default_factory=dict)
    """For relevance, where each ranking puts the item, from 1."""
    name: str = ""
    """The researcher's own name for it."""
    behind: tuple[tuple[str, ...], ...] = ()
    """For a ranking, the conditions that gave each stimulus. `sides` has the stimuli's names."""
    rows: tuple[OwnRow, ...] = ()
    """Those behind it, where `name` does not say all. Several may have looked alike."""
    known: dict[str, str] = field(default_factory=dict)
    """The right value by question, where the researcher gave one."""

    @property
    def own_rows(self) -> tuple[OwnRow, ...]:
        return self.rows or tuple(map(OwnRow, self.name.split(";")))

    @property
    def side_names(self) -> tuple[str, ...]:
        return self.sides or SIDES

    def as_shown(self, item: int, seat: int, flipped: bool) -> tuple[int, ...]:
        """The indexes of its `side_names`, as they stood on someone's screen."""
        return order_shown(len(self.side_names), bool(self.behind), item, seat, flipped)

    def renamed(self, names: Mapping[str, str]) -> "Hidden":
        """With the methods' names, for people to read."""

        def called(conditions: Iterable[str]) -> tuple[str, ...]:
            return tuple(names.get(each, each) for each in conditions)

        return replace(
            self,
            tags=tuple(Tag(names.get(each, each), measure) for each, measure in self.tags),
            sides=called(self.sides),
            ranks=dict(zip(called(self.ranks), self.ranks.values(), strict=True)),
            behind=tuple(map(called, self.behind)),
        )

    @classmethod
    def choice(cls, a: str, b: str, measure: str) -> "Hidden":
        """For two stimuli, each standing for a condition."""
        return cls((Tag(a, measure), Tag(b, measure)), sides=(a, b))


@dataclass(frozen=True)
class Item:
    content: Content
    hidden: Hidden = field(default_factory=Hidden)
    role: Role = "main"


@dataclass(frozen=True)
class Block:
    """Items that one person answers together."""

    items: tuple[Item, ...]
    arm: str = ""
    """If set, a person meets this query in one arm only, and the arms equally often."""


class Figure(NamedTuple):
    """A number computed at build, reported beside the answers as its mean over queries."""

    name: str
    condition: str
    value: float


@dataclass(frozen=True)
class Query:
    name: str
    facets: dict[str, int] = field(default_factory=dict)
    """What findings break down by: "diameter", "entities"."""
    figures: tuple[Figure, ...] = ()


@dataclass(frozen=True)
class Material:
    """What one query of one experiment yields. Without blocks, its notices say why."""

    query: Query
    blocks: tuple[Block, ...] = ()
    notices: tuple[str, ...] = ()

    @classmethod
    def left_out(cls, name: str, reason: str) -> "Material":
        return cls(Query(name), notices=(f'Left out the query "{name}": {reason}.',))


def tree_of_triples(triples: Iterable[Sequence[str]], query: Collection[str] = ()) -> Tree:
    edges = tuple(Edge(*triple) for triple in triples)
    names = dict.fromkeys(name for edge in edges for name in (edge.subject, edge.object))
    return Tree(tuple(Node(name, name, query=name in query) for name in names), edges)


def anonymous(tree: Tree) -> Tree:
    """The tree with nothing but what a drawing shows, so that trees that look alike are equal."""
    rooted = tree.root if tree.nodes[0].kind == "element" else None
    nodes: list[Node] = []
    edges: list[Edge] = []

    def copy(at: str, parent: str | None) -> str:
        number = str(len(nodes))
        nodes.append(replace(tree.node[at], id=number, classes=()))
        for link in tree.branches(at, parent):
            child = copy(link.to, at)
            for relation, outward, _ in tree.between[at, link.to]:
                subject, object_ = (number, child) if outward else (child, number)
                edges.append(Edge(subject, relation, object_))
        return number

    top = copy(rooted or tree.centres[0], None)
    return Tree(tuple(nodes), tuple(edges), top if rooted else None)
