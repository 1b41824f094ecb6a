"""A summary for a person who is exploring, who would rather see something than be refused."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Self

from core.associations.closest import closest_links
from core.associations.mining import Mined, find_query, mine
from core.associations.selection import select
from core.associations.settings import AssociationSettings
from core.errors import TooLargeError
from core.graph import Graph
from core.progress import Say, silent
from core.trees import Tree
from core.verbalize import Lexicon, paver

WIDEST_TRIED = 6
READ_ALIKE = "Some patterns read alike. Their arcs differ, as their drawings show."


@dataclass(frozen=True)
class Explored:
    settings: AssociationSettings
    """As they were used."""
    mined: Mined
    summaries: dict[str, tuple[int, ...]]
    """The indexes of DIV's patterns, and of FREQ's."""
    closest: tuple[Tree, ...] = ()
    notices: tuple[str, ...] = ()

    def for_reading(self, lexicon: Lexicon) -> Self:
        """A mutual relation reads the same either way round, and graphs often state it both ways.

        So a link is told once. A summary must stay as it was chosen, and gets a notice.
        """
        links = {paver(link, lexicon): link for link in self.closest}
        alike = any(
            len({paver(self.mined.patterns[at].tree, lexicon) for at in chosen}) < len(chosen)
            for chosen in self.summaries.values()
        )
        notices = (*self.notices, READ_ALIKE) if alike else self.notices
        return replace(self, closest=tuple(links.values()), notices=notices)


def explore(
    graph: Graph, entities: Sequence[str], settings: AssociationSettings, say: Say = silent
) -> Explored:
    """A `diameter` or `min_count` that was not given yields to the data, and a notice says so."""
    given, query = settings.model_fields_set, find_query(graph, entities)

    def attempt(**changes: int) -> Explored:
        used = settings.model_copy(update=changes)
        mined = mine(graph, entities, used, say)
        chosen = {by: select(graph, mined.patterns, by, used, say=say) for by in ("div", "freq")}
        return Explored(used, mined, chosen)

    def largest_that_fits(diameter: int) -> Explored:
        try:
            return attempt(diameter=diameter)
        except TooLargeError:
            if "diameter" in given or diameter == 1:
                raise
        return largest_that_fits(diameter - 1)

    found = largest_that_fits(settings.diameter)
    if "min_count" not in given:
        with suppress(TooLargeError):
            if "diameter" not in given and found.settings.diameter == settings.diameter:
                while not found.mined.associations and found.settings.diameter < WIDEST_TRIED:
                    found = attempt(diameter=found.settings.diameter + 1)
            if found.mined.associations and not found.mined.patterns:
                found = attempt(diameter=found.settings.diameter, min_count=1)
    closest = closest_links(graph, query, however_far=not found.mined.patterns)
    return replace(found, closest=closest, notices=_changes(settings, found))


def _changes(asked: AssociationSettings, found: Explored) -> tuple[str, ...]:
    used, notices = found.settings, []
    if used.diameter < asked.diameter:
        notices.append(f"Diameter {asked.diameter} is too large here, so {used.diameter} is used.")
    if used.diameter > asked.diameter and found.mined.associations:
        notices.append(
            f"Nothing joins them within diameter {asked.diameter}, so {used.diameter} is used."
        )
    if used.min_count < asked.min_count:
        notices.append(f"No pattern has a count of {asked.min_count}, so rarer ones are shown.")
    return tuple(notices)
