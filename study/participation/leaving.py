"""How participation ends, and what then happens to the places held."""

from collections.abc import Sequence
from statistics import median

from db import participants, pay_list, places, studies, trials
from db.database import Database, Transaction
from db.participants import Participant
from db.trials import Result
from study.participation.screens import UNDER_WAY
from study.settings import Plan
from study.studies import Study

FAILED_CHECKS, TOO_FAST, SCREENED_OUT = "failed_checks", "too_fast", "screened_out"
UNFINISHED, BY_HAND = "unfinished", "by_hand"
"""Why someone's answers do not count."""


def withdraw(database: Database, token: str) -> None:
    """Erases a participant's answers. They stay on the pay list, tied to nothing."""
    with database.write() as tx:
        participant = locked(tx, token)
        if participant is None or participant.state == "withdrawn":
            return
        earned = "withdrawn" if participant.state in UNDER_WAY else participant.state
        pay_list.untie(tx, participant.id, earned)
        places.release(tx, participant.id)
        trials.erase(tx, participant.id)
        erased = {"position": 1, "trial_count": 0, "excluded": None, "excluded_reason": None}
        participants.change(tx, participant.id, state="withdrawn", **erased)
    database.forget_erased()


def locked(tx: Transaction, token: str) -> Participant | None:
    """The participant, once nobody else is changing them or their study's places.

    The study's lock always comes first, so that no two transactions wait for each other.
    """
    if participant := participants.by_token(tx, token):
        studies.lock(tx, participant.study_id)
    return participants.by_token(tx, token, lock=True)


def finish(tx: Transaction, study: Study, participant: Participant) -> None:
    results = trials.results(tx, participant.id)
    plan = study.settings.plan
    if _too_fast(plan, results):
        exclude(tx, participant, TOO_FAST)
    outcome = FAILED_CHECKS if failed_too_many(plan, results) else "completed"
    participants.change(tx, participant.id, state=outcome)


def exclude(tx: Transaction, participant: Participant, rule: str, reason: str = "") -> None:
    """The first exclusion stands, unless it was by hand: undoing that must not undo a rule."""
    places.release(tx, participant.id)
    if participant.excluded in (None, BY_HAND):
        participants.change(tx, participant.id, excluded=rule, excluded_reason=reason)


def idle_participants(
    tx: Transaction, study: Study, pool: str, now: float, lock: bool = False
) -> list[Participant]:
    since = now - 60 * study.settings.idle_minutes
    return participants.idle_since(tx, study.id, pool, since, lock)


def lapse(tx: Transaction, study: Study, participant: Participant) -> None:
    """Frees the places of someone who has gone quiet. They can still come back and finish."""
    plan = study.settings.plan
    unusable = plan.exclude_unfinished or _too_fast(plan, trials.results(tx, participant.id))
    places.release(tx, participant.id, keep_finished=not unusable)
    participants.change(tx, participant.id, state="lapsed")


def failed_too_many(plan: Plan, results: Sequence[Result]) -> bool:
    failed = sum(result.role == "check" and not result.passed for result in results)
    return plan.max_failed_checks is not None and failed > plan.max_failed_checks


def _too_fast(plan: Plan, results: Sequence[Result]) -> bool:
    seconds = [result.seconds for result in results if result.role == "main"]
    return bool(seconds) and median(seconds) < (plan.min_median_seconds or 0)
