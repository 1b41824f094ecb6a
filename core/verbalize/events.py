"""Relations that name a deed in the imperative, as ICEWS and GDELT do: `Impose_embargo`.

The object is whom the deed was aimed at. The name has no place for it, so it needs a preposition.
"""

import re

from core.verbalize import vocabulary
from core.verbalize.english import Noun, indefinite_article, is_verb, past
from core.verbalize.phrases import SLOT, Wording

_GUESSED = "The name does not say how its object comes in."
_PREPOSITIONS = {
    "with": "cooperate cooperation dispute intelligence meet meeting negotiate negotiation "
    "negotiations relations truce",
    "on": "blockade curfew embargo impose restrictions sanctions",
    "to": "aid assistance asylum grant provide yield",
    "about": "comment",
    "against": "bombing demonstrate fight force forces protest strike violence weapons",
}
"""By the first word here that the name has. Any other name takes "toward"."""
_COUNTED = re.compile(
    r"\b(?:(?:\w+(?:al|ic|ary)|hunger|policy) )?"
    r"(?:act|blockade|comment|curfew|dispute|embargo|option|proposal|request|strike|truce)\b"
)


def by_deed(relation: str) -> Wording | None:
    name = re.sub(r" ?\(.*?\)| to others", "", relation.replace("_", " "))
    first, *rest = name.lower().split() or [""]
    if first not in vocabulary.DEEDS or not rest or name != name.capitalize():
        return None
    if rest[-1] in vocabulary.PREPOSITIONS | vocabulary.THINGS or _is_attribute(rest):
        return None
    done = past(first)
    if rest[1:] and rest[0] == "or" and is_verb(rest[1]):
        done, rest = f"{done} or {past(rest[1])}", rest[2:]
    what = _COUNTED.sub(lambda noun: f"{indefinite_article(noun[0])} {noun[0]}", " ".join(rest))
    if first == "appeal":
        return Wording(f"appealed to {SLOT} {what}", f"received an appeal from {SLOT} {what}")
    if first in ("accuse", "threaten") and rest[0] in ("of", "with"):
        return Wording(f"{done} {SLOT} {what}", f"was {done} {what} by")
    fitting = (each for each, words in _PREPOSITIONS.items() if {first, *rest} & {*words.split()})
    preposition = "from" if first in ("demand", "reject") else next(fitting, "toward")
    if preposition == "toward" and not rest[1:] and not Noun.of(rest).is_abstract:
        return None  # "Employ worker"
    deed = f"{done} {what}".strip()
    return Wording(
        f"{deed} {preposition}", f"is the party {preposition} which {SLOT} {deed}", _GUESSED
    )


def _is_attribute(rest: list[str]) -> bool:
    """As in "Use case" and "Appeal date"."""
    return not rest[1:] and rest[0] in {*vocabulary.QUALITIES, "case", "number"}
