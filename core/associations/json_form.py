"""Patterns and their summaries, as `treejury associations --json` prints them."""

from collections.abc import Mapping, Sequence
from typing import Any

from core.associations.mining import Mined
from core.trees.json_form import tree_to_json
from core.verbalize import paver


def summaries_to_json(mined: Mined, summaries: Mapping[str, Sequence[int]]) -> dict[str, Any]:
    """`summaries` has the indexes of each selector's patterns."""
    patterns = [
        {**tree_to_json(pattern.tree), "count": pattern.count, "text": paver(pattern.tree)}
        for pattern in mined.patterns
    ]
    return {"associations": mined.associations, "patterns": patterns, **summaries}
