"""The conditions against each other: overall, by facet and by query."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations, islice
from statistics import fmean

from study.analysis.findings.results import Breakdown, MeasureFindings, QueryMean
from study.analysis.stats import Comparison, Mean, Measure, corrected, with_holm
from study.model.items import Figure, Query
from study.model.settings import Plan
from study.model.stored import StoredExperiment

Planned = Mapping[tuple[str, str, str], float | None]
"""Each a measure and two conditions, with its margin of equivalence."""


def planned_for(experiment: StoredExperiment, plan: Plan) -> Planned:
    own = (p for p in plan.primary if p.experiment == experiment.name)
    return {(p.measure, p.a, p.b): p.equivalent_within for p in own}


def comparisons_of(
    measures: Iterable[Measure], planned: Planned | None = None, only_planned: bool = False
) -> tuple[Comparison, ...]:
    """With Holm's correction. Planned ones come first, the way round they were."""
    compared, planned = [], planned or {}
    for measure in measures:
        for pair in combinations(measure.conditions, 2):
            a, b = pair[::-1] if (measure.name, *pair[::-1]) in planned else pair
            if (key := (measure.name, a, b)) in planned:
                compared.append(replace(measure.compare(a, b, planned[key]), planned=True))
            elif not only_planned or measure.test == "clustered":
                compared.append(measure.compare(a, b))
    return tuple(c for c in corrected(compared) if c.planned or not only_planned)


def summary_of(experiment: StoredExperiment, measure: Measure) -> MeasureFindings:
    is_share = measure.is_choice or experiment.task.is_share(measure.name)
    chance = 0.5 if measure.is_choice else None
    if "chance" in measure.rows and len(measure.rows):
        chance = float(measure.rows.groupby("query")["chance"].mean().mean())
    means = tuple(_as_share(mean) if is_share else mean for mean in measure.means())
    return MeasureFindings(measure.name, means, measure.lower_is_better, is_share, chance)


def _as_share(mean: Mean) -> Mean:
    return replace(mean, ci=mean.ci and (max(mean.ci[0], 0.0), min(mean.ci[1], 1.0)))


def mean_figures(queries: Iterable[Query]) -> tuple[Figure, ...]:
    values = defaultdict(list)
    for query in queries:
        for name, condition, value in query.figures:
            values[name, condition].append(value)
    return tuple(Figure(*key, fmean(of_key)) for key, of_key in values.items())


def breakdowns_of(experiment: StoredExperiment, measures: Sequence[Measure]) -> Iterator[Breakdown]:
    """A facet with a single value would only repeat the whole."""
    groups: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for index, query in enumerate(experiment.queries):
        for facet, value in query.facets.items():
            groups[facet][value].append(index)
    for facet, by_value in groups.items():
        if len(by_value) < 2:
            continue
        parts = [_part(experiment, measures, facet, *each) for each in sorted(by_value.items())]
        over_all = iter(with_holm([c for part in parts for c in part.comparisons]))
        for part in parts:
            yield replace(part, comparisons=tuple(islice(over_all, len(part.comparisons))))


def _part(
    experiment: StoredExperiment,
    measures: Sequence[Measure],
    facet: str,
    value: int,
    queries: list[int],
) -> Breakdown:
    measures = [replace(m, rows=m.rows[m.rows["query"].isin(queries)]) for m in measures]
    return Breakdown(
        facet,
        value,
        queries=len({query for m in measures for query in m.rows["query"].unique()}),
        measures=tuple(summary_of(experiment, measure) for measure in measures),
        comparisons=tuple(c for measure in measures for c in measure.comparisons()),
        figures=mean_figures(experiment.queries[index] for index in queries),
    )


def query_means(experiment: StoredExperiment, measures: Iterable[Measure]) -> Iterator[QueryMean]:
    names = [query.name for query in experiment.queries]
    for measure in measures:
        table = measure.rows.groupby(["query", "condition"])["score"].agg(["size", "mean"])
        for (query, condition), n, mean in table.itertuples():
            yield QueryMean(names[query], measure.name, condition, n, mean)
