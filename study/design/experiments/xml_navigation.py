"""Do people reach a result sooner through three levels, or through a flat list?"""

from collections.abc import Sequence
from dataclasses import replace
from random import Random
from textwrap import shorten

from pydantic import Field

from core.errors import InputError, suggest
from core.xmlsearch import Hierarchy, XmlSettings, cluster_results, results_of
from study.design.experiments.queries import QueryExperiment, Terms
from study.design.sources import Sources
from study.model.items import (
    Block,
    Content,
    Entry,
    Figure,
    Hidden,
    Item,
    Material,
    Menu,
    Query,
    Stimulus,
    Tag,
    anonymous,
)
from study.model.tasks import standard
from study.model.tasks.task import Task

THREE_LEVEL, FLAT = "three-level", "flat"


class Search(Terms):
    target: int | str | None = None
    """The pattern to find: its index in `treejury xml --json`, or its outline."""


class XmlNavigation(QueryExperiment[Search], XmlSettings):
    """Compare grouped XML results with a flat list.

    People look for one result, and are timed.
    """

    skip_single: bool = Field(default=True, title="A group of one opens straight to its content")

    def standard_task(self, sources: Sources) -> Task:
        return standard.NAVIGATION

    def condition_names(self, sources: Sources) -> tuple[str, ...]:
        return THREE_LEVEL, FLAT

    def describe(self, sources: Sources) -> str:
        order = "diversified" if self.diversify else "ranked"
        return (
            f"Participants looked for one result per query, either through {order} collections, "
            "their classes and their patterns, or in a flat list of patterns by size and count. "
            "Each met a query once, and could give up."
            + " A list of one was skipped, and counted as one entry passed."
            * self.skip_single
        )

    def load_data(self, sources: Sources) -> None:
        sources.document(self.data)

    def material(self, query: Search, sources: Sources, random: Random) -> Material:
        document = sources.document(self.data)
        hierarchy = cluster_results(document, query.terms, self)
        if hierarchy.unmatched:
            raise InputError(document.no_match(hierarchy.unmatched[0]))
        target = _named(hierarchy, query.target) if query.target is not None else None
        target = _seeded(hierarchy, random) if target is None else target
        if target is None or len(hierarchy.patterns) < 2:
            reason = "it has one pattern, or its keywords meet only at the document's root"
            return Material.left_out(query.label, reason)

        pattern = hierarchy.patterns[target]
        (result,) = results_of(document, pattern, random.randrange(pattern.count), 1)
        lines = (f"{m.label}: {shorten(m.text, 80)}" for m in result.matches if m.text)
        wanted = replace(Stimulus.of(result.tree), text="\n".join(dict.fromkeys(lines)))
        trees = tuple(anonymous(each.tree) for each in hierarchy.patterns)
        flat = tuple(Entry(at, each.count) for at, each in enumerate(hierarchy.patterns))
        classes = [self._group(flat, members) for members in hierarchy.classes]
        collections = tuple(self._group(classes, members) for members in hierarchy.collections)

        def block(condition: str, entries: tuple[Entry, ...]) -> Block:
            content = Content((), wanted, query.heading, Menu(trees, entries, target))
            return Block((Item(content, Hidden((Tag(condition),))),), arm=condition)

        figures = (
            Figure("reach time", THREE_LEVEL, hierarchy.reach_time(target)),
            Figure("reach time", FLAT, target + 1),
        )
        blocks = (block(THREE_LEVEL, collections), block(FLAT, flat))
        return Material(Query(query.label, figures=figures), blocks)

    def _group(self, entries: Sequence[Entry], indexes: Sequence[int]) -> Entry:
        members = tuple(entries[index] for index in indexes)
        if self.skip_single and len(members) == 1:
            return replace(members[0], skipped=members[0].skipped + 1)
        return Entry(members[0].pattern, sum(member.results for member in members), members)


def _named(hierarchy: Hierarchy, target: int | str) -> int:
    outlines = [pattern.outline() for pattern in hierarchy.patterns]
    if isinstance(target, int):
        if not 0 <= target < len(outlines):
            raise InputError(f"The target must be a pattern's index, 0 to {len(outlines) - 1}.")
        return target
    if target not in outlines:
        advice = suggest(target, outlines[:50])
        raise InputError(f'No pattern has the outline "{target}". {advice}')
    return outlines.index(target)


def _seeded(hierarchy: Hierarchy, random: Random) -> int | None:
    """The pattern of a result drawn evenly from those joined below the root."""
    counts = [0 if pattern.joined_at_root else pattern.count for pattern in hierarchy.patterns]
    return random.choices(range(len(counts)), counts)[0] if any(counts) else None
