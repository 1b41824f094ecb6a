"""Pools TREC runs: for each topic, the documents that any run has among its first few."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePosixPath

from core.errors import InputError
from core.files import folded
from core.files.trec import in_order, read_run
from core.files.trec_texts import DOCUMENTS, TOPICS, Names, Passage, read_passages
from study.design.experiments.own_items.columns import Columns
from study.design.experiments.own_items.row import MAX_NAME_LENGTH
from study.design.sources import Sources
from study.design.stimuli.reading import MAX_TEXT_LENGTH, read_text_stimulus
from study.model.items import (
    MAX_ITEMS,
    Block,
    Content,
    Hidden,
    Item,
    Material,
    OwnRow,
    Query,
    Stimulus,
    Tag,
)
from study.model.measures import NDCG

Rankings = dict[str, dict[str, list[str]]]
"""By topic and then by run: its documents, the best first."""

_SUFFIXES = re.compile(r"(?i)(\.(run|txt|tsv|trec|res))*(\.(gz|bz2))?$")
_CUT = " […]"


def run_names(files: Sequence[str]) -> dict[str, str]:
    """Each file by its name, or by its path if two have the same name."""
    paths = [_SUFFIXES.sub("", file.replace("\\", "/")) for file in files]
    for names in ([PurePosixPath(path).name for path in paths], paths, files):
        if len(set(names) - {""}) == len(files):
            return dict(zip(names, files, strict=True))
    raise InputError("`runs` names a file twice. Remove one.")


@dataclass(frozen=True)
class Pooling:
    runs: Mapping[str, str]
    """Each condition's file."""
    topics: str
    documents: Sequence[str]
    depth: int
    at: int
    columns: Columns

    def materials(self, sources: Sources) -> list[Material]:
        rankings, notices = self._rankings(sources)
        topics = self._topics(rankings, sources)
        notices += _counted("Topics of the runs that are not asked", rankings.keys() - topics)
        pools = {
            topic: sorted({each for run in rankings[topic].values() for each in run[: self.depth]})
            for topic in topics
        }
        if (count := sum(map(len, pools.values()))) > MAX_ITEMS:
            raise InputError(
                f"The pools hold {count:,} documents, and the limit is {MAX_ITEMS:,}. "
                "Lower `depth`, or ask fewer topics."
            )
        texts = self._texts({each for pool in pools.values() for each in pool}, sources)
        shown = {id_: _stimulus(text, f'document "{id_}"') for id_, text in texts.items() if text}
        notices += _counted("Documents with no text, which stay unjudged", texts.keys() - shown)
        long = [id_ for id_, text in texts.items() if len(text) > MAX_TEXT_LENGTH]
        notices += _counted(f"Documents cut to {MAX_TEXT_LENGTH:,} characters", long)
        for run in self.runs:
            lacking = [topic for topic in topics if run not in rankings[topic]]
            notices += _counted(f'Topics that "{run}" lacks, and that its NDCG leaves out', lacking)
        materials = (
            _material(id_, topic, rankings[id_], {d: shown[d] for d in pools[id_] if d in shown})
            for id_, topic in topics.items()
        )
        return [*materials, Material(Query(""), notices=tuple(notices))]

    def _rankings(self, sources: Sources) -> tuple[Rankings, list[str]]:
        """Beyond `depth` too, since a run gains from what another brought into the pool."""
        rankings: Rankings = {}
        notices = []
        for run, file in self.runs.items():
            scores, remarks = read_run(sources.path(file))
            notices += remarks
            for topic, of_topic in scores.items():
                rankings.setdefault(topic, {})[run] = in_order(of_topic)[: max(self.depth, self.at)]
        return rankings, notices

    def _topics(self, ranked: Collection[str], sources: Sources) -> dict[str, Passage]:
        """In their file's order, under the ids that the runs use: TREC's topic 051 is 51 there."""
        names = self._renamed(TOPICS, "query_id", "query", "titles")
        written = read_passages([sources.path(self.topics)], names)
        spelled = {id_ if id_ in ranked else id_.lstrip("0"): each for id_, each in written.items()}
        topics = {id_: topic for id_, topic in spelled.items() if id_ in ranked}
        if not topics:
            raise InputError(
                f'{self.topics} has none of the runs\' topics, such as "{min(ranked)}". It has '
                f'"{next(iter(written), "")[:60]}". Check that both name their topics alike.'
            )
        for id_ in (id_ for id_, topic in topics.items() if not any(topic)):
            raise InputError(f'{self.topics}: topic "{id_}" has no text. Fill it in, or delete it.')
        return topics

    def _texts(self, pooled: set[str], sources: Sources) -> dict[str, str]:
        names = self._renamed(DOCUMENTS, "id", "text", "bodies")
        found = read_passages(map(sources.path, self.documents), names, pooled.__contains__)
        if missing := pooled - found.keys():
            raise InputError(
                f"{len(missing):,} of the {len(pooled):,} pooled documents are not in "
                f"{', '.join(self.documents[:3])}: {_some(missing)}. Add their file to "
                "`documents`, and check that the runs name them as it does."
            )
        return {
            id_: body if body.startswith(title) else f"{title}\n\n{body}".strip()
            for id_, (title, body) in found.items()
        }

    def _renamed(self, names: Names, id_key: str, text_key: str, part: str) -> Names:
        own = {key: (folded(name),) for key, name in self.columns.model_dump().items()}
        given = self.columns.model_fields_set
        names = replace(names, ids=own[id_key]) if id_key in given else names
        return replace(names, **{part: own[text_key]}) if text_key in given else names  # type: ignore[arg-type]


def _material(
    name: str, topic: Passage, runs: Mapping[str, Sequence[str]], pool: Mapping[str, Stimulus]
) -> Material:
    """Two documents with the same text stay two items, since trec_eval gives each its gain."""
    if not pool:
        return Material.left_out(name, "none of its documents has a text")
    heading, need = topic if topic.title else (" ".join(topic.body.split()), "")
    if len(heading) > MAX_NAME_LENGTH:
        heading, need = "", f"{heading}\n\n{need}"
    reference = _stimulus(need, f'topic "{name}"') if need else None
    ranks = {run: {id_: n for n, id_ in enumerate(ranked, 1)} for run, ranked in runs.items()}
    tags = tuple(Tag(run, NDCG) for run in runs)

    def item(id_: str) -> Item:
        own = {run: ranks[run][id_] for run in runs if id_ in ranks[run]}
        hidden = Hidden(tags, ranks=own, name=id_, rows=(OwnRow(id_),))
        return Item(Content((pool[id_],), reference, heading), hidden)

    return Material(Query(name), (Block(tuple(map(item, pool))),))


def _stimulus(text: str, place: str) -> Stimulus:
    cut = text if len(text) <= MAX_TEXT_LENGTH else text[: MAX_TEXT_LENGTH - len(_CUT)] + _CUT
    return read_text_stimulus(cut, place)


def _counted(what: str, ids: Collection[str]) -> Iterator[str]:
    if ids:
        yield f"{what}: {len(ids):,} ({_some(ids)})."


def _some(ids: Collection[str]) -> str:
    return ", ".join(sorted(ids)[:5]) + (", …" if len(ids) > 5 else "")
