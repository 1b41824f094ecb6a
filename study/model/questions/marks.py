"""Words of a text, or nodes and arcs of a tree, each with a category. The value is a JSON list."""

import json
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from random import Random
from re import finditer
from typing import Any, Literal, NamedTuple

from pydantic import Field, TypeAdapter, ValidationError

from core.errors import InputError
from core.trees.drawing import lay_out
from core.trees.tree import Tree
from study.model.questions.label import MAX_LABELS, Categories, Category, CategoryTable, Label
from study.model.questions.labels import agreed_on
from study.model.questions.question import InvalidAnswerError, Question, Shown, fingerprint
from study.model.wording import Wording

NONE = "[]"


class Mark(NamedTuple):
    on: int | None = None
    """Which stimulus, if there are several."""
    start: int | None = None
    """In code points, as Python counts them."""
    end: int | None = None
    tree: int | None = None
    """Which tree, if the stimulus has several."""
    node: str | None = None
    arc: tuple[str, str] | None = None
    """The nodes at its two ends."""
    text: str = ""
    """What was marked."""
    label: str = ""

    @property
    def plain(self) -> dict[str, Any]:
        return {key: part for key, part in self._asdict().items() if part not in (None, "")}

    @property
    def place(self) -> "Mark":
        return self._replace(text="", label="")


@dataclass(frozen=True)
class Marks(Label):
    kind: str = field(default="marks", init=False)

    level = "overlap"
    draws_on_stimuli = True

    @property
    def values(self) -> tuple[str, ...]:
        return ()

    def sent(self, shown: Sequence[Shown]) -> dict[str, Any]:
        """With each text as it was written, and the parts of each tree in the order drawn."""
        markable = [
            {"text": each.text, "parts": [part.plain for part in _parts(each, on)]}
            for on, each in _numbered(shown)
        ]
        return super().sent(shown) | {"markable": markable}

    def checked(self, value: str, wording: Wording, shown: Sequence[Shown] = ()) -> str:
        try:
            marks = _marks(value or NONE)
        except ValidationError:
            raise InvalidAnswerError(wording.not_saved) from None
        texts = {on: each.text for on, each in _numbered(shown)}
        parts = {
            part.place: part.text for on, each in _numbered(shown) for part in _parts(each, on)
        }

        def with_text(mark: Mark) -> Mark:
            on, start, end, text = mark.on, mark.start or 0, mark.end or 0, texts.get(mark.on, "")
            is_span = mark.place == Mark(on, start, end) and 0 <= start < end <= len(text)
            if mark.label not in self.labels or not (is_span or mark.place in parts):
                raise InvalidAnswerError(wording.not_saved)
            return mark._replace(text=text[start:end] if is_span else parts[mark.place])

        return _joined(map(with_text, marks)) if marks or not self.required else ""

    def read(self, written: str) -> str:
        try:
            marks = _marks(written.strip() or NONE)
        except ValidationError:
            raise InputError(
                'marks are JSON, such as [{"start": 0, "end": 3, "text": "The", "label": "…"}].'
            ) from None
        return _joined(mark._replace(label=Label.read(self, mark.label)) for mark in marks)

    def turned(self, value: str, order: Sequence[int]) -> str:
        return _joined(m if m.on is None else m._replace(on=order[m.on]) for m in _marks(value))

    def number(self, value: str) -> float:
        return fingerprint(value)

    def parts(self, value: str) -> tuple[str, ...]:
        return tuple(sorted({mark.label for mark in _marks(value)}))

    def units(self, value: str) -> Collection[Hashable]:
        """Each node, arc and character, with its label. Spaces count for nothing."""
        found: set[Hashable] = set()
        for mark in _marks(value):
            if mark.start is None:
                found.add(mark._replace(text=""))
            else:
                letters = enumerate(mark.text.ljust((mark.end or 0) - mark.start, "?"), mark.start)
                found.update((mark.on, at, mark.label) for at, c in letters if not c.isspace())
        return found

    def consensus(self, values: Sequence[str]) -> str | None:
        agreed = agreed_on([_marks(value) for value in values])
        return None if agreed is None else _joined(agreed)

    def exported(self, value: str, sides: Sequence[str]) -> str:
        return json.dumps(self.plain(value, sides), ensure_ascii=False)

    def plain(self, value: str, sides: Sequence[str]) -> list[dict[str, Any]]:
        return [m.plain | ({} if m.on is None else {"on": sides[m.on]}) for m in _marks(value)]

    def in_words(self, value: str, sides: Sequence[str]) -> str:
        said = (
            f"{m.label}: “{m.text}”" + ("" if m.on is None else f" in {sides[m.on]}")
            for m in _marks(value)
        )
        return "; ".join(said) or "(nothing marked)"

    @property
    def in_codebook(self) -> str:
        return (
            "a JSON list of marks. Each has the text marked, and its place in items.csv: start and "
            "end, in code points from 0 and without the end; or a node's id; or the two nodes of "
            "an arc. Among several, on names the stimulus and tree counts its trees from 0. The "
            f"labels are: {super().in_codebook}"
        )

    @property
    def in_methods(self) -> str:
        return f" and marked parts with {self._listed}"

    def guessed(self, random: Random, shown: Sequence[Shown] = ()) -> str:
        places = [
            mark
            for on, each in _numbered(shown)
            for mark in (
                *(Mark(on, *word.span(), text=word[0]) for word in finditer(r"\S+", each.text)),
                *_parts(each, on),
            )
        ]
        chosen = random.sample(places, min(len(places), random.randint(self.required, 2)))
        return _joined(mark._replace(label=random.choice(self.labels)) for mark in chosen)


_READER = TypeAdapter(tuple[Mark, ...])


@lru_cache(maxsize=1024)
def _marks(value: str) -> tuple[Mark, ...]:
    return _READER.validate_json(value)


def _joined(marks: Iterable[Mark]) -> str:
    ordered = sorted(set(marks), key=lambda m: (m.on or 0, m.start or 0, m.end or 0, repr(m)))
    return json.dumps([mark.plain for mark in ordered], ensure_ascii=False)


def _numbered(things: Sequence[Any]) -> Iterator[tuple[int | None, Any]]:
    return ((index if things[1:] else None, each) for index, each in enumerate(things))


def _parts(stimulus: Shown, on: int | None) -> Iterator[Mark]:
    for index, tree in _numbered(stimulus.trees):
        yield from (part._replace(on=on, tree=index) for part in _parts_of_tree(tree))


def _parts_of_tree(tree: Tree) -> Iterator[Mark]:
    """Its arcs and then its nodes. Each box but the first has an arc from one drawn before it."""
    drawn = [box.node.id for box in lay_out(tree).boxes]
    for count, child in enumerate(drawn[1:], 1):
        ends = next({child, link.to} for link in tree.links[child] if link.to in drawn[:count])
        edges = [edge for edge in tree.edges if {edge.subject, edge.object} == ends]
        facts = (f"{tree.node[s].label} {r or '›'} {tree.node[o].label}" for s, r, o in edges)
        yield Mark(arc=(edges[0].subject, edges[0].object), text=", ".join(facts))
    yield from (Mark(node=node, text=tree.node[node].label) for node in drawn)


class MarksTable(CategoryTable):
    """Words, nodes or arcs, each with a label."""

    type: Literal["marks"]
    options: Categories = Field(
        default=(Category(name="marked"),), min_length=1, max_length=MAX_LABELS, title="Labels"
    )
    required: bool = Field(default=False, title="Something must be marked")

    def asked(self) -> Question:
        return Marks(**self.fields())
