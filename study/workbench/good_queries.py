"""Queries tried on an experiment just as a build would, so that none is later left out."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any

from core.errors import InputError
from core.graph.related_pairs import ENTITIES_TRIED
from core.xmlsearch.examples import example_queries
from study.design.building.workers import Workers
from study.design.experiments import KINDS
from study.design.experiments.experiment import Job
from study.design.experiments.on_answers import AnswerExperiment
from study.design.experiments.on_patterns import PatternExperiment
from study.design.experiments.queries import QueryExperiment
from study.design.experiments.task_words import TaskWords
from study.design.sources import Sources
from study.design.study_file.faults import Text, validated
from study.design.suggestions import (
    ENOUGH_ANSWERS,
    MAX_ASSOCIATIONS,
    PAIRS_TRIED_PER_QUERY,
    has_enough_answers,
    varied_pairs,
)
from study.workbench.data import Data, describe, document_of, graph_of
from study.workbench.draft import Table
from study.workbench.terms import Terms
from study.workbench.worker_process import tell


@dataclass(frozen=True)
class Tryout:
    """An experiment of the draft, however unfinished its words and queries are."""

    data: Data
    experiment: Table
    seed: Any

    def with_query(self, query: Any) -> QueryExperiment[Any]:
        left = {"data", "queries", *TaskWords.model_fields}
        keys = {key: value for key, value in self.experiment.items() if key not in left}
        text = Text(self.data.folder.uploads / "study.toml", "", ())
        made = validated(KINDS[keys["kind"]], keys | {"queries": [query]}, text)
        assert isinstance(made, QueryExperiment)
        return made


def good_queries(tryout: Tryout, taken: Sequence[Terms], wanted: int) -> list[Terms]:
    """No name is in two of them, or in one that is taken. There may be fewer than wanted."""
    data, sources = tryout.data, _Remembered(tryout.data)
    used = {term.casefold() for terms in taken for term in terms}
    tryout.with_query(["any"]).load_data(sources)  # A fault here is no query's.
    found: list[Terms] = []
    for pairs in _candidates(data):
        fresh = (pair for pair in pairs if used.isdisjoint(map(str.casefold, pair)))
        for pair in islice(fresh, wanted * PAIRS_TRIED_PER_QUERY):
            tell(f"Found {len(found)} of {wanted}. Trying {', '.join(pair)}")
            if _is_good(tryout, pair, sources):
                found.append(pair)
                used.update(map(str.casefold, pair))
            if len(found) == wanted:
                return found
    return found


def _candidates(data: Data) -> Iterator[Iterable[Terms]]:
    if describe(data).is_document:
        yield example_queries(document_of(data))
        return
    graph = graph_of(data)
    yield varied_pairs(graph)
    # In a dense graph, the best-connected pairs are joined in too many ways to mine.
    if graph.entity_count >= 2 * ENTITIES_TRIED:
        yield varied_pairs(graph, spread=True)


def why_left_out(tryout: Tryout, query: Any) -> str:
    """Empty if the query would make items."""
    return " ".join(_faults(tryout.with_query(query), tryout.seed, _Remembered(tryout.data)))


def _is_good(tryout: Tryout, terms: Terms, sources: Sources) -> bool:
    experiment = tryout.with_query(list(terms))
    if isinstance(experiment, PatternExperiment):
        most = min(experiment.max_associations, MAX_ASSOCIATIONS)
        experiment = experiment.model_copy(update={"max_associations": most})
    if isinstance(experiment, AnswerExperiment):
        enough = min(experiment.top, ENOUGH_ANSWERS)
        if not has_enough_answers(sources.graph(None), terms, enough):
            return False
    return not any(_faults(experiment, tryout.seed, sources))


def _faults(experiment: QueryExperiment[Any], seed: Any, sources: Sources) -> Iterator[str]:
    assert not isinstance(experiment.queries, str)
    (query,) = experiment.queries
    job = Job(query.label, partial(experiment.material, query))
    try:
        (material,) = Workers(sources, 1).run([job], f"{seed}/{experiment.label}")
    except InputError as error:
        yield str(error.__cause__ or error)
    else:
        if not material.blocks:
            reasons = (notice.partition('": ')[2] or notice for notice in material.notices)
            yield from (reason[0].upper() + reason[1:] for reason in reasons)


class _Remembered(Sources):
    """With the graph or document that the worker has read already."""

    def __init__(self, data: Data) -> None:
        super().__init__(data.folder.uploads, {"data": data.settings}, trusted=False)
        self._data = data

    def graph(self, data: str | None) -> Any:
        return graph_of(self._data)

    def document(self, data: str | None) -> Any:
        return document_of(self._data)
