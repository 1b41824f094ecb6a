"""Which attributes of nodes and edges hold their names, classes and relations."""

import math
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from statistics import median
from typing import Any, Self

from core.errors import InputError, suggest
from core.files import folded
from core.graph.vocabulary import is_code

UNNAMED_RELATION = "relatedTo"
NUMBERED_RELATION = "relation "
"""It stands before the number, because relation 0 is not entity 0."""
# "nan" is how pandas leaves a gap, and Gephi gives every edge the type "Directed".
NO_VALUE = ("", "nan", "Directed", "Undirected")
OTHER_NAMES = 'To name them otherwise, set names = ["…"] under [data.NAME].'
NODES_SAMPLED = 5_000
LONGEST_USUAL_NAME = 80

_NEO4J = {"ID": "~id", "START_ID": "~from", "END_ID": "~to", "TYPE": "~label", "LABEL": "~label"}
_APOC = {"_id": "~id", "_start": "~from", "_end": "~to", "_type": "~label", "_labels": "labels"}
_TYPED = re.compile(r"([^:]*):([A-Za-z_]+)(?:\(([^()]*)\))?(?:\[\])?(?:\{.*\})?")
_DATA_TYPES = re.compile(
    r"string|int|long|float|double|bool(ean)?|byte|short|char|date(time)?|token"
)
_NAME_LIKE = re.compile(r"(name|title|label|lbl|caption)\b")
_WORDY = re.compile(r"[^\W\dA-Z_]{2}")

Attributes = Mapping[Any, Any]


def plain_column(cell: str) -> str:
    """Its name without a data type. The columns that a tool reserves get Gremlin's names."""
    if typed := _TYPED.fullmatch(cell):
        if typed[2].upper() in _NEO4J and (typed[2].isupper() or not typed[1]):
            return _NEO4J[typed[2].upper()]
        if _DATA_TYPES.fullmatch(typed[2].lower()):
            return folded(typed[1])
    return _APOC.get(cell) or folded(cell).lstrip("?# ")


def id_space(cell: str) -> str:
    """Neo4j's ids are unique only within a group, as in :ID(Person)."""
    typed = _TYPED.fullmatch(cell)
    return (typed[3] or "") if typed and plain_column(cell).startswith("~") else ""


@dataclass(frozen=True)
class Roles:
    """Of each tuple, the first attribute that is filled counts."""

    names: tuple[str, ...] = ("label", "name", "title")
    classes: tuple[str, ...] = ("type", "class", "kind", "labels", "labelv")
    relations: tuple[str, ...] = ("relation", "predicate", "label", "type", "labele", "name")

    @classmethod
    def among(cls, nodes: Sequence[tuple[str, Attributes]], given: Sequence[str]) -> Self:
        """From a sample of ids with their attributes. `given` is the key `names`."""
        values: dict[str, list[str]] = {}
        for _, attributes in nodes:
            for key, value in stated(attributes).items():
                values.setdefault(key, []).append(str(value).strip())
        usual = cls()
        of_kind = [key for key in values if re.fullmatch("(node|entity)[ _]?(type|class)", key)]
        roles = cls(
            classes=("~label", *usual.classes, "types", "category", *of_kind),
            relations=(*usual.relations[:-1], "interaction", "relationship", "name"),
        )
        if _holds_classes(values):
            roles = replace(roles, names=roles.names[1:], classes=(*roles.classes, "label"))
        if chosen := tuple(k for name in given for k in values if folded(k) == plain_column(name)):
            return replace(roles, names=(*chosen, *roles.names))
        unnamed = [id_ for id_, attributes in nodes if first(attributes, roles.names) is None]
        codes = sum(map(is_code, unnamed))
        if 2 * codes <= len(unnamed):
            return roles
        rest = {k: v for k, v in values.items() if k not in (*roles.names, *roles.classes)}
        enough = max(0.7 * codes, len(nodes) / 2) if 2 * codes > len(nodes) else math.inf
        return replace(roles, names=(*roles.names, *_likeliest_names(rest, enough)))


def check_given(given: Sequence[str], present: Iterable[str]) -> None:
    known = sorted(set(present))
    for name in given:
        if plain_column(name) not in map(folded, known):
            advice = suggest(name, known) if known else "Remove the key."
            raise InputError(f'names: no node has a column or attribute "{name}". {advice}')


def stated(attributes: Attributes) -> dict[str, Any]:
    return {
        str(key).lower(): value
        for key, value in attributes.items()
        if value is not None and str(value).strip() not in NO_VALUE
    }


def first(attributes: Attributes, keys: Sequence[str]) -> Any:
    filled = stated(attributes)
    return next((filled[key] for key in keys if key in filled), None)


def classes_in(value: Any) -> list[str]:
    if isinstance(value, list | tuple | set | frozenset):
        return [str(each) for each in value]
    text = "" if value is None else str(value).strip()
    # Neo4j writes ":Person:Actor".
    return list(filter(None, text.split(":") if text.startswith(":") else [text]))


def names_notices(roles: Roles, present: Collection[str], given: Sequence[str]) -> list[str]:
    """Only where the choice was not the usual one."""
    used = [f'"{key}"' for key in roles.names if key in present]
    if given or not used or roles.names == Roles().names:
        return []
    return [f"Nodes are named by {' or '.join(used)}. {OTHER_NAMES}"]


def unnamed_edges_notices(count: int) -> list[str]:
    return [f'Edges with no "relation", called {UNNAMED_RELATION}: {count:,}.'] if count else []


def _holds_classes(values: Mapping[str, list[str]]) -> bool:
    """In a graph database, a node's "label" is its class."""
    labels, names = values.get("label", []), {*values.get("name", ()), *values.get("title", ())}
    marked = all(label.startswith(":") for label in labels)
    return bool(labels) and (marked or 2 * len(set(labels)) <= min(len(names), len(labels)))


def _likeliest_names(values: Mapping[str, list[str]], enough: float) -> list[str]:
    """Those called something like "name"; else the most varied, if it has `enough` texts."""
    worth = {}
    for key, texts in values.items():
        wordy = {text for text in texts if _WORDY.search(text) and not is_code(text)}
        wordy = wordy or {text for text in texts if not text.isdigit() and _NAME_LIKE.search(key)}
        if wordy and median(map(len, texts)) <= LONGEST_USUAL_NAME and not key.endswith("id"):
            worth[key] = len(wordy)
    best_first = sorted(worth, key=lambda key: -worth[key])
    named = [key for key in best_first if _NAME_LIKE.search(key)]
    return named or [key for key in best_first[:1] if worth[key] >= enough]
