"""Moving through a menu. The moves made so far say where a participant is."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from study.model.items import Entry, Menu

PAGE_SIZE = 6
BACK, EARLIER, MORE, GIVE_UP = "back", "earlier", "more", "give_up"

Path = tuple[int, ...]


def choose(index: int) -> str:
    """The move that opens or picks an entry of the list in view. It counts from 1."""
    return f"choose {index + 1}"


@dataclass
class Walk:
    menu: Menu
    path: Path = ()
    """The indexes of the entries opened on the way to the list in view."""
    found: bool = False
    gave_up: bool = False
    missed: bool = False
    """Whether the last move picked a wrong pattern."""
    _starts: dict[Path, int] = field(default_factory=dict)
    _furthest: dict[Path, int] = field(default_factory=dict)

    @classmethod
    def after(cls, menu: Menu, moves: Iterable[str]) -> "Walk":
        walk = cls(menu)
        for move in moves:
            walk.make(move)
        return walk

    @property
    def entries(self) -> tuple[Entry, ...]:
        entries = self.menu.entries
        for index in self.path:
            entries = entries[index].entries
        return entries

    @property
    def in_view(self) -> range:
        start = self._starts.get(self.path, 0)
        return range(start, min(start + PAGE_SIZE, len(self.entries)))

    @property
    def entries_passed(self) -> int:
        """How far down each list they got, summed. On the shortest route it is the reach time."""
        return sum(self._furthest.values())

    @property
    def moves(self) -> list[str]:
        """Those that can be made now."""
        possible = {
            BACK: bool(self.path),
            EARLIER: self.in_view.start > 0,
            MORE: self.in_view.stop < len(self.entries),
            GIVE_UP: True,
        }
        return [*map(choose, self.in_view), *(move for move in possible if possible[move])]

    def make(self, move: str) -> None:
        index = {choose(index): index for index in self.in_view}.get(move)
        # Whoever leaves a page without choosing has passed all of it.
        reached = self.in_view.stop if index is None else index + 1
        self._furthest[self.path] = max(reached, self._furthest.get(self.path, 0))
        self.missed = False
        if index is not None:
            # Each counts as one entry passed, as it does in the reach time.
            self._furthest[(*self.path, index, -1)] = self.entries[index].skipped
        if index is not None and self.entries[index].entries:
            self.path += (index,)
        elif index is not None:
            self.found = self.entries[index].pattern == self.menu.target
            self.missed = not self.found
        elif move == BACK:
            self.path = self.path[:-1]
        elif move == GIVE_UP:
            self.gave_up = True
        else:
            turn = PAGE_SIZE if move == MORE else -PAGE_SIZE
            self._starts[self.path] = self.in_view.start + turn
