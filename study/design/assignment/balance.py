"""Puts things in an order, so that each order is shown as often as its reverse.

That is to hold, to within one, for each subject, for each person, and over all. So each showing
gets a mate with the same subject and a mate with the same person, and both go the other way round.
With two mates at most, the showings form chains in which the directions can simply alternate.
The orders come from a Williams square, which also evens out who comes first and who follows whom.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import cycle
from random import Random
from typing import NamedTuple

Order = tuple[str, ...]


class Showing(NamedTuple):
    subject: int
    """An item whose stimuli need sides, or a block whose items need an order."""
    person: int
    parts: Order
    """The conditions behind them, sorted."""


def balanced_orders(
    wanted: Sequence[Showing], shown: Iterable[tuple[int, Order]], random: Random
) -> list[Order]:
    """One for each showing. They make up for what was `shown` of each subject before.

    Where that leaves no way to have it all, the subject comes first and the person last.
    """
    links, tally = [_Link(showing) for showing in wanted], _Tally()
    unmatched: dict[int, list[Order]] = defaultdict(list)
    for subject, order in shown:
        tally.overall[_forwards(order)] += _direction(order)
        if order[::-1] in unmatched[subject]:
            unmatched[subject].remove(order[::-1])
        else:
            unmatched[subject].append(order)
    odd_ones = _mate_by_subject(links, unmatched, tally)
    _mate_by_person(links)
    for start in sorted(links, key=lambda link: not link.direction):
        if not start.is_settled:
            _settle(_chain(start), tally, random)
    for link in sorted(odd_ones, key=lambda link: -link.direction * tally.lean(link)):
        if link.direction * tally.overall[link.order] > 1:
            tally.turn(link, -link.direction)
    return [link.order[:: link.direction] for link in links]


@dataclass(eq=False, slots=True)
class _Link:
    showing: Showing
    order: Order = ()
    direction: int = 0
    """1 for forwards, −1 for backwards, and 0 while it is open."""
    is_settled: bool = False
    mates: list["_Link"] = field(default_factory=list)


@dataclass
class _Tally:
    overall: Counter[Order] = field(default_factory=Counter)
    """Forwards less backwards."""
    firsts: Counter[tuple[int, str]] = field(default_factory=Counter)
    """By person and condition: first less last."""

    def turn(self, link: _Link, direction: int) -> None:
        change, link.direction = direction - link.direction, direction
        self.overall[link.order] += change
        self.firsts[link.showing.person, link.order[0]] += change
        self.firsts[link.showing.person, link.order[-1]] -= change

    def lean(self, link: _Link) -> int:
        """How much more its person has had of what going forwards would add to."""
        person = link.showing.person
        return self.firsts[person, link.order[0]] - self.firsts[person, link.order[-1]]


def _mate_by_subject(
    links: Iterable[_Link], unmatched: dict[int, list[Order]], tally: _Tally
) -> list[_Link]:
    """Gives each link its order, and returns those that may go either way for their subject."""
    squares: dict[Order, Iterator[Order]] = {}

    def next_order(parts: Order) -> Order:
        if parts not in squares:
            squares[parts] = cycle(_williams_rows(parts))
        return next(squares[parts])

    odd_ones = []
    for own in _grouped((link.showing.subject, link) for link in links):
        owed = unmatched[own[0].showing.subject]
        for link, order in zip(own, owed, strict=False):
            link.order = _forwards(order)
            tally.turn(link, -_direction(order))
        rest = own[len(owed) :]
        for one, other in zip(rest[::2], rest[1::2], strict=False):
            one.order = other.order = next_order(one.showing.parts)
            _mate(one, other)
        odd_ones += rest[-1:] if len(rest) % 2 else []
    uneven: dict[Order, list[Order]] = defaultdict(list)
    for order, lead in tally.overall.items():
        uneven[tuple(sorted(order))] += [order] * abs(lead)
    for link in odd_ones:
        waiting = uneven[link.showing.parts]
        if waiting:
            link.order = waiting.pop()
        else:
            link.order = next_order(link.showing.parts)
            waiting.append(link.order)
    return odd_ones


def _mate_by_person(links: Iterable[_Link]) -> None:
    for own in _grouped(((link.showing.person, link.order), link) for link in links):
        own.sort(key=lambda link: link.direction)
        for one, other in zip(own[: len(own) // 2], reversed(own), strict=False):
            _mate(one, other)


def _chain(start: _Link) -> list[tuple[_Link, int]]:
    """Each link with 1 if it goes as `start` does, else −1. It ends at one that has no choice."""
    start.is_settled, chain = True, [(start, 1)]
    for link, relative in chain:
        for mate in link.mates:
            if not mate.is_settled and not mate.direction:
                mate.is_settled = True
                chain.append((mate, -relative))
    return chain


def _settle(chain: Sequence[tuple[_Link, int]], tally: _Tally, random: Random) -> None:
    start = chain[0][0]
    overall = tally.overall[start.order] * sum(relative for _, relative in chain)
    personal = sum(relative * tally.lean(link) for link, relative in chain)
    direction = start.direction or (-1 if (overall or personal or random.random() - 0.5) > 0 else 1)
    for link, relative in chain:
        tally.turn(link, direction * relative)


def _williams_rows(parts: Order) -> list[Order]:
    """One of each row and its reverse."""
    count = len(parts)
    zigzag = [(step + 1) // 2 if step % 2 else -(step // 2) for step in range(count)]
    shifts = range(count if count % 2 else count // 2)
    return [_forwards(tuple(parts[(at + shift) % count] for at in zigzag)) for shift in shifts]


def _mate(one: _Link, other: _Link) -> None:
    one.mates.append(other)
    other.mates.append(one)


def _grouped(keyed: Iterable[tuple[Hashable, _Link]]) -> Iterable[list[_Link]]:
    groups = defaultdict(list)
    for key, link in keyed:
        groups[key].append(link)
    return groups.values()


def _direction(order: Order) -> int:
    return 1 if order[0] < order[-1] else -1


def _forwards(order: Order) -> Order:
    return order[:: _direction(order)]
