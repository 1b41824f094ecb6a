"""Who gets a place that several people have worked in, and one that falls free."""

import math
from collections import defaultdict, deque
from collections.abc import Collection
from functools import cache

from db import places, studies, trials
from db.database import Transaction
from db.places import Claim
from study.model.settings import Plan
from study.model.studies import Study

_BLOCKS_AT_ONCE = 2_000


def settle(tx: Transaction, study: Study, pool: str, block_ids: Collection[int]) -> None:
    """Whoever finishes a place first holds it, and a free one goes to work already done."""
    if block_ids:
        studies.lock(tx, study.id)
    ordered = sorted(block_ids)
    for start in range(0, len(ordered), _BLOCKS_AT_ONCE):
        _settle(tx, study.settings.plan, pool, ordered[start : start + _BLOCKS_AT_ONCE])


def counts_if_left(tx: Transaction, plan: Plan, participant_id: int) -> bool:
    """Whether the plan keeps the finished blocks of someone who goes no further."""
    return not plan.exclude_unfinished and not is_too_fast(plan, trials.results(tx, participant_id))


def is_too_fast(plan: Plan, results: Collection[trials.Result]) -> bool:
    return plan.is_too_fast([result.seconds for result in results if result.role == "main"])


def _settle(tx: Transaction, plan: Plan, pool: str, block_ids: Collection[int]) -> None:
    is_kept = cache(lambda participant_id: counts_if_left(tx, plan, participant_id))

    def is_usable(claim: Claim) -> bool:
        if claim.state == "lapsed":
            return claim.finished and is_kept(claim.participant_id)
        return claim.finished or claim.state == "active"

    def merit(claim: Claim) -> int:
        may_yet_be_excluded = plan.exclude_unfinished and claim.state == "active"
        return claim.finished * (1 if may_yet_be_excluded else 2)

    claims, free = places.claims(tx, block_ids, pool), defaultdict(list)
    for place in places.free_in(tx, block_ids, pool):
        free[place.block_id].append(place.id)
    holders = {c.place_id: c for c in claims if c.holder_id == c.participant_id}
    others = (c for c in claims if c.holder_id != c.participant_id and is_usable(c))
    waiting = deque(sorted(others, key=lambda c: (-merit(c), c.answered_at or math.inf, c[0])))
    while waiting:
        claim = waiting.popleft()
        place_id, rival = claim.place_id, holders.get(claim.place_id)
        if place_id in free[claim.block_id]:
            free[claim.block_id].remove(place_id)
        elif rival and merit(claim) > merit(rival):
            waiting.append(rival)
        elif free[claim.block_id]:
            place_id = free[claim.block_id].pop()
            places.move(tx, claim, place_id)
        else:
            continue
        holders[place_id] = claim._replace(place_id=place_id)
        places.take(tx, claim.participant_id, [place_id])
