"""Tells a person what their words were taken to mean."""

import numpy as np

from core.graph.arrays import Numbers
from core.graph.graph import Graph
from core.text import words

SHOWN = 3


def meaning_of_name(graph: Graph, name: str) -> str:
    """Of a query entity."""
    entity = graph.find_entity(name)
    namesakes = graph.name_index.consisting_of(words(graph.labels[entity]))
    others = np.setdiff1d(np.union1d(namesakes, _missed(graph, name)), entity)
    return f'"{name}" means {_described(graph, entity)}{_not(graph, others)}.'


def meaning_of_keyword(graph: Graph, keyword: str) -> str:
    matches = graph.match_keyword(keyword)
    return f'"{keyword}" matches {_listed(graph, matches)}{_not(graph, _missed(graph, keyword))}.'


def _missed(graph: Graph, name: str) -> Numbers:
    """Words match whole, so "Alzheimers" misses "Alzheimer's disease"."""
    phrase, index = words(name), graph.name_index
    if not phrase or not phrase[-1].endswith("s") or len(index.consisting_of(phrase)):
        return np.empty(0, np.int32)
    return index.holding((*phrase[:-1], phrase[-1][:-1], "s"))


def _not(graph: Graph, others: Numbers) -> str:
    return f", and not {_listed(graph, others)}" if len(others) else ""


def _listed(graph: Graph, entities: Numbers) -> str:
    shown = entities[np.argsort(-graph.degrees[entities], kind="stable")[:SHOWN]].tolist()
    more = f" and {len(entities) - SHOWN:,} more" if len(entities) > SHOWN else ""
    return ", ".join(_described(graph, entity) for entity in shown) + more


def _described(graph: Graph, entity: int) -> str:
    label, class_ = graph.labels[entity], graph.classes_of(entity)[0]
    return f"{label} ({graph.classes.names[class_]})" if class_ else label
