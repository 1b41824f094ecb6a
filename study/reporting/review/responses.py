"""What each person said in a trial, in words."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import pandas as pd

from study.analysis.findings.experiment import Answered
from study.model.items import Hidden
from study.model.measures import TIME
from study.model.tasks.answers import CANNOT_JUDGE
from study.model.tasks.task import Task

Names = Mapping[str, str] | None
"""The methods' names. Without them, a response has their codes."""

ABSTAINED = "cannot judge"
_TRIAL = ["participant", "position", "item", "query", "seat", "flipped", "seconds"]


@dataclass(frozen=True)
class Response:
    participant: int
    position: int
    item: int
    query: str
    seconds: float
    values: dict[str, str]
    """By question, without the written ones. A choice is the condition chosen."""
    about: str
    """The condition chosen, or those rated, or `ABSTAINED`."""
    seen_as: str
    """Which condition stood behind each side for this person, whose reason may say "A" or "B"."""
    reason: str


def responses_to(answered: Answered, items: Collection[int], names: Names = None) -> list[Response]:
    """Those that count, by participant."""
    return _responses(answered, answered.answers["item"].isin(items), names)


def responses_with_reasons(answered: Answered, names: Names = None) -> list[Response]:
    answers = answered.answers
    trial = answers["participant"] * 2**32 + answers["position"]
    written = ~answers["question"].isin(list(answered.experiment.task.scored))
    return _responses(answered, trial.isin(trial[written]), names)


def _responses(answered: Answered, chosen: pd.Series, names: Names) -> list[Response]:
    rows = answered.answers[chosen & answered.answers["counts"]]
    hidden = dict(zip(answered.items["item"].tolist(), answered.items["hidden"], strict=True))
    if names:
        hidden = {item: hidden[item].renamed(names) for item in rows["item"].unique().tolist()}
    given: dict[tuple[int, int, int, str, int, bool, float], dict[str, str]] = defaultdict(dict)
    for *trial, question, value in rows[[*_TRIAL, "question", "value"]].itertuples(index=False):
        given[tuple(trial)][question] = value
    task, responses = answered.experiment.task, []
    for key, answer in sorted(given.items()):
        participant, position, item, query, seat, flipped, seconds = key
        words = _in_words(task, hidden[item], answer, hidden[item].as_shown(item, seat, flipped))
        responses.append(Response(participant, position, item, query, seconds, *words))
    return responses


def _in_words(
    task: Task, hidden: Hidden, answer: dict[str, str], order: Sequence[int]
) -> tuple[dict[str, str], str, str, str]:
    """A response's values, about, seen_as and reason."""
    names = hidden.side_names
    # A search's time is the response's `seconds` already.
    asked = [q for q in task.scored.values() if q.key in answer and (q.key != TIME or task.judged)]
    values = {each.key: each.in_words(answer[each.key], names) for each in asked}
    about, seen_as = ", ".join(dict.fromkeys(tag.condition for tag in hidden.tags)), ""
    if asked and (task.is_choice or task.layout.is_ordered):
        shown = zip(asked[0].labels, (names[index] for index in order), strict=False)
        about, seen_as = values[asked[0].key], ", ".join(f"{at} = {name}" for at, name in shown)
    reason = "\n".join(text for key, text in answer.items() if key not in task.scored)
    return values, ABSTAINED if CANNOT_JUDGE in answer else about, seen_as, reason
