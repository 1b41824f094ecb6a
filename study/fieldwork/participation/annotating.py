"""What an annotator can do beyond going from trial to trial: list their items, and jump to any."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile
from typing import Literal

from db import flags, items, participants, trials
from db.database import Database, Transaction
from db.participants import Participant
from study.model.items import Content
from study.model.stored import CONTENT

Which = Literal["all", "unanswered", "flagged"]

PAGE = 50
_SNIPPET = 120


@dataclass(frozen=True)
class Listed:
    position: int
    text: str
    is_answered: bool
    flag: str


def listed_items(database: Database, token: str, which: Which, first: int) -> list[Listed]:
    """A page of them from that position, and one more if there is another page."""
    with database.read() as tx:
        participant = participants.by_token(tx, token)
        if participant is None or not may_jump(tx, participant):
            return []
        found = trials.of_annotator(tx, participant.id, first, PAGE + 1, which)
        notes = flags.notes(tx, [trial.id for trial in found])
        return [
            Listed(each.position, _snippet(tx, each), each.is_answered, notes.get(each.id, ""))
            for each in found
        ]


def may_jump(tx: Transaction, participant: Participant) -> bool:
    """Once they have agreed, and shown that they understood."""
    if not participant.name or participant.state in (participants.INVITED, "screened_out"):
        return False
    current = trials.onward(tx, participant.id, participant.position, 1)
    return all(trial.role not in ("before", "comprehension") for trial in current)


def route(
    tx: Transaction, participant: Participant, at: int | None, onward: int, count: int
) -> Iterator[trials.Trial]:
    """The answered trials that run on from `at`, and then the unanswered, round to the start."""
    following = trials.of_annotator(tx, participant.id, at, count, "all") if at else []
    answered = list(takewhile(lambda trial: trial.is_answered, following))
    start = max(at or onward, participant.position)
    due = trials.of_annotator(tx, participant.id, start, count, "unanswered")
    if len(due) < count and start > participant.position:
        passed = trials.of_annotator(tx, participant.id, participant.position, count, "unanswered")
        due += [trial for trial in passed if trial.position < start]
    yield from [*answered, *due][:count]


def _snippet(tx: Transaction, trial: trials.Trial) -> str:
    """A check shows what it repeats, so that the list does not give it away."""
    shown = trials.at(tx, trial.participant_id, trial.repeats) if trial.repeats else trial
    return snippet_of(CONTENT.load(items.content(tx, shown.item_id)))


def snippet_of(content: Content) -> str:
    parts = filter(None, _words(content))
    text = " ".join(" · ".join(parts).split())
    return text if len(text) <= _SNIPPET else f"{text[: _SNIPPET - 1]}…"


def _words(content: Content) -> Iterator[str]:
    yield content.heading[: _SNIPPET // 2]
    # The first of two may be a condition's, and must not always be read first.
    for stimulus in content.stimuli if len(content.stimuli) == 1 else [content.reference]:
        if stimulus:
            yield stimulus.text[: 2 * _SNIPPET]
            yield ", ".join(node.label for tree in stimulus.trees[:1] for node in tree.nodes)
