"""Patterns and their summaries, as `treejury associations --json` prints them."""

from typing import Any

from core.associations.exploring import Explored
from core.progress import Say, silent
from core.trees import Tree
from core.trees.json_form import tree_to_json
from core.verbalize import Lexicon, paver


def summaries_to_json(found: Explored, lexicon: Lexicon, say: Say = silent) -> dict[str, Any]:
    def told(tree: Tree, **more: int) -> dict[str, Any]:
        return {**tree_to_json(tree), **more, "text": paver(tree, lexicon)}

    patterns = []
    for done, pattern in enumerate(found.mined.patterns):
        if done % 500 == 0:
            say(f"Putting patterns in words: {done:,} of {len(found.mined.patterns):,}")
        patterns.append(told(pattern.tree, count=pattern.count))
    return {
        "associations": found.mined.associations,
        "patterns": patterns,
        **found.summaries,
        "diameter": found.settings.diameter,
        "closest": [told(link) for link in found.closest],
    }
