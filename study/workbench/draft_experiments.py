"""Adds experiments and queries to the draft."""

from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from typing import Any

import tomlkit
from tomlkit.items import AoT, Array

from study.design.experiments import KINDS
from study.workbench.draft import Draft, Table, inline, name_of, unused
from study.workbench.draft_data import data_name
from study.workbench.terms import Terms, join_terms, split_terms

_QUERY_KEYS = ("diameter", "min_count", "target")
"""A query can have these to itself, so they call for no experiment of its own."""


def add_experiment(draft: Draft, kind: str, files: Sequence[str] = ()) -> None:
    with draft.editing() as document:
        _new_experiment(document, kind, {"data": data_name(document, files)} if files else {})


def append_queries(draft: Draft, experiment: int, queries: Sequence[Terms]) -> None:
    with draft.editing() as document:
        _queries(document["experiments"][experiment]).extend(map(list, queries))


def add_query(
    draft: Draft, kind: str, files: Sequence[str], terms: Terms, settings: Mapping[str, Any]
) -> str:
    """It joins the experiment that has the same data and settings, whose name is returned."""
    with draft.editing() as document:
        return name_of(_add_query(document, kind, files, terms, settings)[0])


def query_as_added(
    draft: Draft, kind: str, files: Sequence[str], terms: Terms, settings: Mapping[str, Any]
) -> tuple[Table, Any]:
    """The experiment that it would join, and the query as it would be written. Nothing is kept."""
    with draft.editing(keep=False) as document:
        experiment, query = _add_query(document, kind, files, terms, settings)
    return experiment.unwrap(), query


def _add_query(
    document: Any, kind: str, files: Sequence[str], terms: Terms, settings: Mapping[str, Any]
) -> tuple[Any, Any]:
    shared = {key: value for key, value in settings.items() if key not in _QUERY_KEYS}
    wanted = {"data": data_name(document, files), **shared}
    alike = (
        each
        for each in document.get("experiments", ())
        if each.get("kind") == kind
        and isinstance(each.get("queries", []), list)
        and not _differing(each, wanted)
    )
    experiment = next(alike, None) or _new_experiment(document, kind, wanted)
    own = _differing(experiment, {k: v for k, v in settings.items() if k in _QUERY_KEYS})
    queries = _queries(experiment)
    # The diameter is part of a query's name, so the same terms may come with another.
    same = (
        at
        for at, query in enumerate(queries)
        if _terms(query) == terms and _key(query, "diameter") == own.get("diameter")
    )
    written = {"terms": list(terms), **own} if own else list(terms)
    if (at := next(same, None)) is None:
        queries.append(inline(written))
    else:
        queries[at] = inline(written)
    return experiment, written


def queries_of(experiment: Table) -> list[Terms]:
    queries = experiment.get("queries")
    return [*map(_terms, queries)] if isinstance(queries, list) else []


def query_lines(experiment: Table) -> str:
    return "\n".join(map(join_terms, queries_of(experiment)))


def set_query_lines(draft: Draft, experiment: int, lines: str) -> None:
    """A query whose line is unchanged keeps its own keys and its comment."""
    wanted = [terms for terms in map(split_terms, lines.splitlines()) if terms]
    with draft.editing() as document:
        queries = _queries(document["experiments"][experiment])
        before = [*map(_terms, queries)]
        with_keys = {_terms(query): query for query in queries.unwrap() if isinstance(query, dict)}
        changes = SequenceMatcher(None, before, wanted, autojunk=False).get_opcodes()
        for change, start, end, first, last in reversed(changes):
            if change != "equal":
                for at in reversed(range(start, end)):
                    del queries[at]
                for at, terms in enumerate(wanted[first:last], start):
                    queries.insert(at, inline(with_keys.get(terms, list(terms))))


def _new_experiment(document: Any, kind: str, keys: Table) -> Any:
    experiments = document.setdefault("experiments", tomlkit.aot())
    name = unused(kind, [*map(name_of, experiments)])
    table = {"kind": kind} | ({} if name == kind else {"name": name})
    table |= _differing(table, keys)
    experiments.append(inline(table) if isinstance(experiments, Array) else table)
    return experiments[-1]


def _differing(experiment: Table, keys: Table) -> Table:
    """Those that the experiment has neither written nor by default."""
    fields = KINDS[experiment["kind"]].model_fields
    defaults = {key: field.default for key, field in fields.items()}
    return {k: v for k, v in keys.items() if experiment.get(k, defaults.get(k)) != v}


def _queries(experiment: Any) -> Any:
    """As an array, even if they were [[experiments.queries]] tables."""
    if not isinstance(written := experiment.get("queries"), Array):
        array = tomlkit.array()
        array.extend(map(inline, written.unwrap() if isinstance(written, AoT) else []))
        experiment.pop("queries", None)
        experiment["queries"] = array.multiline(True)
    return experiment["queries"]


def _terms(query: Any) -> Terms:
    terms = query.get("terms", []) if isinstance(query, dict) else query
    return tuple(map(str, terms if isinstance(terms, list) else [terms]))


def _key(query: Any, key: str) -> Any:
    return query.get(key) if isinstance(query, dict) else None
