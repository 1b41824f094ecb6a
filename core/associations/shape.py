"""The shape of an association: where its query entities hang, seen from its centre."""

from dataclasses import dataclass
from functools import cached_property


@dataclass(frozen=True, order=True)
class Shape:
    """A tree without labels. Position 0 is its root."""

    parents: tuple[int, ...] = ()
    """The parent of position 1, of position 2, and so on."""
    query: tuple[int, ...] = ()
    """The position of each query entity."""

    @cached_property
    def routes(self) -> list[tuple[int, ...]]:
        """For each position, the positions on the way down to it, without the root."""
        routes: list[tuple[int, ...]] = [()]
        for position, parent in enumerate(self.parents, start=1):
            routes.append((*routes[parent], position))
        return routes

    @cached_property
    def others(self) -> list[int]:
        """The positions that hold no query entity."""
        return [at for at in range(len(self.parents) + 1) if at not in self.query]

    def with_path(self, at: int, length: int) -> "Shape":
        """This shape with the next query entity `length` new arcs below a position."""
        size = len(self.parents) + 1
        path = (at, *range(size, size + length))
        return Shape(self.parents + path[:-1], (*self.query, path[-1]))

    @cached_property
    def heights(self) -> dict[int, int]:
        """The height of each branch of the root, by the branch's first position."""
        heights: dict[int, int] = {}
        for route in self.routes[1:]:
            heights[route[0]] = max(heights.get(route[0], 0), len(route))
        return heights

    @property
    def width(self) -> int:
        """The longest path through the root: the diameter, if the root is the centre."""
        return sum(sorted(self.heights.values())[-2:])

    @property
    def is_centred(self) -> bool:
        """Whether the root is the centre: of two centres, that nearer to the first query entity."""
        highest, second, *_ = [*sorted(self.heights.values(), reverse=True), 0, 0]
        first = self.routes[self.query[0]]
        first_is_on_highest = bool(first) and self.heights[first[0]] == highest
        return highest == second or (highest == second + 1 and not first_is_on_highest)
