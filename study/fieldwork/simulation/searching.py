"""How a simulated person searches a menu.

Success and time depend on the condition only if one is favoured. The entries passed follow from
the menu itself, so they differ wherever the reach times do.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist

from study.fieldwork.simulation.crowd import Known, Person
from study.model.items import Entry, Menu
from study.model.tasks.navigation import BACK, EARLIER, GIVE_UP, MORE, Path, Walk, choose

_GIVES_UP, _ERRS = -1.1, -0.8
"""On the normal scale: one search in seven is given up, and one choice in five is wrong."""


@dataclass(frozen=True)
class Search:
    moves: list[str]
    seconds: float


def search(person: Person, known: Known, menu: Menu, usual_seconds: float) -> Search:
    ease, random = person.lift(known), person.random
    walk, moves = Walk(menu), []

    def make(move: str) -> None:
        walk.make(move)
        moves.append(move)

    def pick(index: int) -> None:
        while index not in walk.in_view:
            make(MORE if index >= walk.in_view.stop else EARLIER)
        make(choose(index))

    for depth, right in enumerate(_route(menu.entries, menu.target)):
        wrong = right + random.randint(1, 3)
        if wrong < len(walk.entries) and random.random() < NormalDist().cdf(_ERRS - ease):
            pick(wrong)
            if len(walk.path) > depth:
                make(BACK)
        pick(right)
    if random.random() < NormalDist().cdf(_GIVES_UP - ease):
        moves[-1] = GIVE_UP
    return Search(moves, person.seconds(usual_seconds) * math.exp(-ease / 2))


def _route(entries: Sequence[Entry], target: int) -> Path:
    for index, entry in enumerate(entries):
        if not entry.entries and entry.pattern == target:
            return (index,)
        if below := _route(entry.entries, target):
            return (index, *below)
    return ()
