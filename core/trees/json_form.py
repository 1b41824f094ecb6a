"""Trees as the JSON that the commands print and read."""

import json
from pathlib import Path
from typing import Any

from core.errors import InputError
from core.files import read_text
from core.text import tidy_name
from core.trees.checks import checked
from core.trees.tree import Edge, Node, Tree

_SHAPE = '{"nodes": [{"id": …, "label": …}], "edges": [[subject id, relation, object id]]}'


def tree_to_json(tree: Tree) -> dict[str, Any]:
    nodes = [{"id": node.id, "label": node.label, "query": node.query} for node in tree.nodes]
    plain = {"nodes": nodes, "edges": [list(edge) for edge in tree.edges]}
    return plain if tree.root is None else {**plain, "root": tree.root}


def tree_from_json(plain: Any, place: str) -> Tree:
    try:
        nodes = tuple(_node(node) for node in plain["nodes"])
        edges = tuple(_edge(edge) for edge in plain.get("edges", []))
        root = plain.get("root")
        tree = Tree(nodes, edges, None if root is None else _name(root))
    except (KeyError, TypeError, AttributeError):
        raise InputError(f"{place}: this is not a tree. Write it as {_SHAPE}.") from None
    return checked(tree, place)


def trees_from_json(path: Path) -> tuple[Tree, ...]:
    """A list of trees, bare or under "answers" as `treejury clusters --json` prints it."""
    plain = _read_json(path)
    listed = plain.get("answers") if isinstance(plain, dict) else plain
    if not isinstance(listed, list) or not listed:
        raise InputError(f"{path}: expected a list of trees, each as {_SHAPE}.")
    return tuple(tree_from_json(tree, f"{path}, tree {n}") for n, tree in enumerate(listed, 1))


def _read_json(path: Path) -> Any:
    text = read_text(path)
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: not valid JSON. {error.msg}.") from None
    except (RecursionError, ValueError):
        raise InputError(f"{path}: the JSON is nested too deeply, or a number is vast.") from None


def _node(plain: Any) -> Node:
    return Node(
        id=_name(plain["id"]),
        label=tidy_name(_name(plain.get("label", plain["id"]))),
        kind="class" if plain.get("kind") == "class" else "entity",
        query=plain.get("query") is True,
    )


def _edge(plain: Any) -> Edge:
    if not isinstance(plain, list):
        raise TypeError(plain)
    edge = Edge(*map(_name, plain))
    return edge._replace(relation=tidy_name(edge.relation))


def _name(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise TypeError(value)
    return str(value)
