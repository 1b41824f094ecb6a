"""The part of `treejury inspect` that shows how each relation is put into words."""

import json
from functools import partial
from typing import TYPE_CHECKING

from treejury.terminal import print_table

if TYPE_CHECKING:
    from core.verbalize.proofreading import RelationSentences


def print_sentences(found: "list[RelationSentences]", shown: int | None) -> None:
    if not found:
        return
    print()
    print_table(
        ("Relation", "Sentences", "Doubt"),
        [(each.relation, "\n".join(each.sentences), each.doubt) for each in found[:shown]],
    )
    if rest := found[shown:] if shown else []:
        doubtful = sum(bool(each.doubt) for each in rest)
        print(f"{len(rest):,} more, of which doubtful: {doubtful:,}. Add --all to list them.")
    toml = partial(json.dumps, ensure_ascii=False)
    print("To reword a relation, put a line like this under [data.NAME.phrases]:")
    print(f"{toml(found[0].relation)} = {toml(found[0].phrases)}")
