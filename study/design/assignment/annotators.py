"""Named annotators: each gets their work in advance, has no ceiling on it, and keeps it."""

import secrets
from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from functools import cache
from random import Random

from db import items, participants, places, studies, trials
from db.database import Transaction
from db.participants import INVITED, Participant
from db.places import Place
from study.design.assignment.dealing import arrange
from study.design.assignment.lineup import line_up
from study.design.assignment.shares import met_once
from study.model.studies import REAL, SIMULATED, Study, load_study

_AT_WORK = (INVITED, "active", "completed", "passed_over")


def locked_study(tx: Transaction, name: str) -> Study:
    """With its lock, and before that its annotators', as a participant's own visit takes them."""
    study_id = load_study(tx, name).id
    for pool in (REAL, SIMULATED):
        participants.named(tx, study_id, pool, lock=True)
    return load_study(tx, name, lock=True)


def tokens_of(tx: Transaction, study_id: int) -> dict[str, str]:
    return {str(each.name): each.token for each in participants.named(tx, study_id, REAL)}


def seat(tx: Transaction, study: Study, pool: str, tokens: Mapping[str, str] | None = None) -> None:
    """Enrols the annotators who are new, and gives out work. `tokens` are of links to keep."""
    seated = {each.name for each in participants.named(tx, study.id, pool)}
    if new := [name for name in study.settings.annotators if name not in seated]:
        studies.lock(tx, study.id)
        for name in new:
            token = (tokens or {}).get(name) or secrets.token_hex(16)
            participants.add(tx, study.id, pool, token, "", 0, name=name, state=INVITED)
        give_out(tx, study, pool)


def give_out(
    tx: Transaction, study: Study, pool: str, after_block: int = 0, to: Collection[str] = ()
) -> Counter[str]:
    """Fills the quotas of the blocks with a higher id. Returns how many items each person got."""
    team = [
        each
        for each in participants.named(tx, study.id, pool)
        if each.state in _AT_WORK and not (each.excluded or each.handed_over)
        if not to or each.name in to
    ]
    if not team or not (shares := _shares(tx, study, pool, team, after_block)):
        return Counter()
    stored = places.add_held(tx, pool, {person.id: shares[person] for person in shares})
    arranged = arrange(tx, study, pool, stored, after_block)
    for person, share in zip(shares, stored, strict=True):
        random = Random(f"{study.settings.seed}/{pool}/{person.number}/{person.trial_count}")
        lineup = line_up(tx, study, share, arranged, random, is_first=not person.trial_count)
        _add_trials(tx, person, lineup)
    return Counter({str(who.name): sum(p.size for p in share) for who, share in shares.items()})


def _shares(
    tx: Transaction, study: Study, pool: str, team: Sequence[Participant], after_block: int
) -> dict[Participant, list[Place]]:
    """Each place goes to whoever has had the least of this round, and has not met its block."""
    holders: Counter[int] = Counter()
    seats: Counter[int] = Counter()
    met: dict[int, set[Hashable]] = defaultdict(set)
    for place, person_id, holds in places.handed_out(tx, study.experiments, pool, after_block):
        holders[place.block_id] += holds
        seats[place.block_id] = max(seats[place.block_id], place.seat + 1)
        met[person_id].add(met_once(place))
    shares: list[list[Place]] = [[] for _ in team]
    loads = [[0, person.trial_count, at] for at, person in enumerate(team)]
    for place, is_shared in _blocks(tx, study, after_block):
        block, key = place.block_id, met_once(place)
        wanted = len(team) if is_shared else study.settings.raters_per_item - holders[block]
        able = [load for load in sorted(loads) if key not in met[team[load[2]].id]]
        for offset, load in enumerate(able[: max(wanted, 0)]):
            shares[load[2]].append(place._replace(seat=seats[block] + offset))
            met[team[load[2]].id].add(key)
            load[0] += place.size
    return {person: share for person, share in zip(team, shares, strict=True) if share}


def _blocks(tx: Transaction, study: Study, after_block: int) -> Iterator[tuple[Place, bool]]:
    """Shuffled, so that no pattern in a file's rows goes to one person. Each says if all get it."""
    for experiment_id, experiment in study.experiments.items():
        seed = f"{study.settings.seed}/{experiment.name}"
        blocks = items.blocks_of(tx, experiment_id, after_block)
        first = items.block_count(tx, experiment_id) - len(blocks)
        shared = _overlap(first + len(blocks), study.settings.overlap or 0, seed)
        found = [
            (Place(0, experiment_id, id_, 0, block.query, block.arm, block.size), index in shared)
            for index, (id_, block) in enumerate(blocks.items(), first)
        ]
        yield from Random(f"{seed}/{first}").sample(found, len(found))


def _overlap(count: int, share: float, seed: str) -> Collection[int]:
    """One index from each stretch of 1 / share, so that growing changes no earlier choice."""
    if share in (0, 1):
        return range(int(count * share))
    random = Random(seed)
    edge = cache(lambda stretch: round(stretch / share))
    return {random.randrange(edge(at), edge(at + 1)) for at in range(int(count * share) + 1)}


def _add_trials(tx: Transaction, person: Participant, lineup: Sequence[trials.NewTrial]) -> None:
    """Someone who had finished is at work again."""
    trials.add(tx, person.id, lineup, after=person.trial_count)
    state = INVITED if person.state == INVITED else "active"
    participants.change(tx, person.id, trial_count=person.trial_count + len(lineup), state=state)
