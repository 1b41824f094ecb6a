"""A hierarchy as the JSON that `treejury xml` prints."""

from collections.abc import Sequence
from typing import Any

from core.trees.json_form import tree_to_json
from core.xmlsearch.groups import Group
from core.xmlsearch.hierarchy import Hierarchy
from core.xmlsearch.pattern import Pattern


def hierarchy_to_json(hierarchy: Hierarchy, groups: Sequence[Group]) -> dict[str, Any]:
    return {
        "results": hierarchy.results,
        "patterns": [_pattern_to_json(pattern) for pattern in hierarchy.patterns],
        "classes": hierarchy.classes,
        "collections": hierarchy.collections,
        "groups": [{"path": group.path, "collections": group.collections} for group in groups],
    }


def _pattern_to_json(pattern: Pattern) -> dict[str, Any]:
    tree = tree_to_json(pattern.tree)
    for node, shape in zip(tree["nodes"], pattern.shape.walk(), strict=True):
        node["keywords"] = pattern.keywords_on(shape)
    return {"size": pattern.size, "count": pattern.count, **tree}
