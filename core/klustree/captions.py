"""Says of each cluster what its members share and the other answers lack."""

from collections import Counter
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from core.plurals import many
from core.trees import Tree

FEATURES_SHOWN = 3


class Kind(IntEnum):
    """In the order in which a reader would rather be told them."""

    MATCH = 0
    ENTITY = 1
    RELATION = 2
    CLASS = 3
    SIZE = 4


class Feature(NamedTuple):
    kind: Kind
    text: str


def captions(clusters: Sequence[Sequence[int]], answers: Sequence[Tree]) -> tuple[str, ...]:
    features = [_features(answer) for answer in answers]
    return tuple(
        _caption(
            [features[index] for index in cluster],
            [other for index, other in enumerate(features) if index not in cluster],
        )
        for cluster in clusters
    )


def _caption(members: list[set[Feature]], others: list[set[Feature]]) -> str:
    if not others:
        return "all answers"
    telling = _telling(set.intersection(*members), others)
    return "; ".join(feature.text for feature in sorted(telling)) or _mostly(members, others)


def _telling(shared: set[Feature], others: list[set[Feature]]) -> list[Feature]:
    """Picks, in turn, the shared feature that rules out the most of the other answers."""
    chosen: list[Feature] = []
    while shared and len(chosen) < FEATURES_SHOWN:
        best = min(shared, key=lambda feature: (sum(feature in o for o in others), feature))
        alike = [other for other in others if best in other]
        if len(alike) == len(others):
            break
        chosen.append(best)
        others = alike
    return chosen


def _mostly(members: list[set[Feature]], others: list[set[Feature]]) -> str:
    """Where the members share nothing that is telling: what most have and most others lack."""

    def share(feature: Feature, answers: list[set[Feature]]) -> float:
        return sum(feature in answer for answer in answers) / len(answers)

    common = [f for f in set.union(*members) if share(f, members) > 0.5 > share(f, others)]
    if not common:
        return "mixed answers"
    return "mostly " + min(common, key=lambda f: (f.kind, -share(f, members), f)).text


def _features(tree: Tree) -> set[Feature]:
    links = len(tree.edges)
    size = many(links, "link") if links else "a single entity"
    features = {Feature(Kind.SIZE, size)}
    for node in tree.nodes:
        if node.query:
            features.add(Feature(Kind.MATCH, node.label))
        else:
            features.add(Feature(Kind.ENTITY, f"via {node.label}"))
            features.update(Feature(Kind.CLASS, f"via any {name}") for name in node.classes[:1])
    for relation, count in Counter(edge.relation for edge in tree.edges).items():
        features.add(Feature(Kind.RELATION, relation))
        features.add(Feature(Kind.SIZE, f"{count} × {relation}"))
    return features
