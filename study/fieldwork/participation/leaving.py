"""How participation ends, and what then happens to the places held.

A participant's lock is always taken before their study's, so no two transactions wait for each
other.
"""

import json
from collections.abc import Sequence

from db import erasure, participants, pay_list, places, studies, trials
from db.database import Database, Transaction
from db.participants import Participant
from db.trials import Result
from study.fieldwork.participation.claims import counts_if_left, is_too_fast, settle
from study.fieldwork.participation.screens import COMPLETED, FAILED_CHECKS, PASSED_OVER, UNDER_WAY
from study.model.settings import Plan
from study.model.studies import Study, study_of
from study.model.tasks.answers import CANNOT_JUDGE

TOO_FAST, SCREENED_OUT, UNFINISHED, BY_HAND = "too_fast", "screened_out", "unfinished", "by_hand"
"""With `FAILED_CHECKS`, why someone's answers do not count."""


def withdraw(database: Database, token: str) -> None:
    """Erases a participant's answers. They stay on the pay list, tied to nothing."""
    with database.write() as tx:
        participant = participants.by_token(tx, token, lock=True)
        if participant is None or participant.state == "withdrawn" or token != participant.token:
            return
        earned = None if participant.state in UNDER_WAY else participant.state
        pay_list.untie(tx, participant.id, earned or "withdrawn")
        erased: dict[str, int | None] = {"position": 1, "trial_count": 0, "answered": 0}
        erased |= dict.fromkeys(["excluded", "excluded_reason"], None)
        participants.change(tx, participant.id, state="withdrawn", earned=earned, **erased)
        trials.erase(tx, participant.id)
        _release(tx, study_of(tx, studies.by_id(tx, participant.study_id)), participant)
        erasure.note(tx)


def finish(tx: Transaction, study: Study, participant: Participant) -> None:
    results, plan = trials.results(tx, participant.id), study.settings.plan
    if failed_too_many(plan, results):
        outcome = FAILED_CHECKS
    elif all(CANNOT_JUDGE in json.loads(each.given) for each in results if each.role == "main"):
        outcome = PASSED_OVER
    else:
        outcome = COMPLETED
    participants.change(tx, participant.id, state=outcome)
    if is_too_fast(plan, results) and outcome != FAILED_CHECKS:
        exclude(tx, study, participant, TOO_FAST)
    reclaim(tx, study, participant)


def screen_out(tx: Transaction, study: Study, participant: Participant) -> None:
    """In format 0001 a comprehension question could follow real work, and that work is paid."""
    has_worked = any(result.role == "main" for result in trials.results(tx, participant.id))
    participants.change(tx, participant.id, state=COMPLETED if has_worked else SCREENED_OUT)
    exclude(tx, study, participant, SCREENED_OUT)


def exclude(
    tx: Transaction, study: Study, participant: Participant, rule: str, reason: str = ""
) -> None:
    """The first exclusion stands, unless it was by hand: undoing that must not undo a rule."""
    if participant.excluded in (None, BY_HAND):
        participants.change(tx, participant.id, excluded=rule, excluded_reason=reason)
    _release(tx, study, participant)


def reclaim(tx: Transaction, study: Study, participant: Participant) -> None:
    """Gives them whichever of their lost places they now have a right to."""
    settle(tx, study, participant.pool, places.blocks_lost_by(tx, participant.id))


def idle_participants(
    tx: Transaction, study: Study, pool: str, now: float, lock: bool = False
) -> list[Participant]:
    since = now - 60 * study.settings.idle_minutes
    return participants.idle_since(tx, study.id, pool, since, lock)


def lapse_idle(tx: Transaction, study: Study, pool: str, now: float) -> None:
    """Frees the places of those who have gone quiet. They can still come back and finish."""
    for idle in idle_participants(tx, study, pool, now, lock=True):
        participants.change(tx, idle.id, state="lapsed")
        places.release(tx, idle.id, counts_if_left(tx, study.settings.plan, idle.id))
    if places.free(tx, study.experiments, pool, limit=1):
        settle(tx, study, pool, places.blocks_lost_in(tx, study.experiments, pool))


def failed_too_many(plan: Plan, results: Sequence[Result]) -> bool:
    failed = sum(result.role == "check" and result.passed is False for result in results)
    return plan.max_failed_checks is not None and failed > plan.max_failed_checks


def _release(tx: Transaction, study: Study, participant: Participant) -> None:
    studies.lock(tx, study.id)
    settle(tx, study, participant.pool, places.release(tx, participant.id))
