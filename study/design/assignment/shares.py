"""Splits places into shares: as few as the ceiling allows, and as equal as the blocks allow."""

import math
from collections import Counter, defaultdict, deque
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import count, product
from random import Random
from typing import NamedTuple

from db.items import NewBlock
from db.places import Place
from study.model.studies import Study

Blocks = Mapping[int, NewBlock]
"""One experiment's, by id."""
Share = list[Place]

_PARTNERS_TRIED = 12


def places_for(experiment_id: int, blocks: Blocks, seats: range) -> Iterator[Place]:
    ids = count()
    for seat, (block_id, (_, query, arm, size)) in product(seats, blocks.items()):
        yield Place(next(ids), experiment_id, block_id, seat, query, arm, size)


def all_shares(study: Study, blocks: Mapping[int, Blocks], raters: int) -> list[Share]:
    """Those of a whole study. `blocks` are by experiment, and each gets that many `raters`."""
    places = [p for id_ in study.experiments for p in places_for(id_, blocks[id_], range(raters))]
    return shares_of(study, places)


def shares_of(study: Study, places: Sequence[Place]) -> list[Share]:
    """In the order to hand them out, so that no block gets far ahead of another."""
    ceiling, queues = study.settings.trials_per_participant, _queues(study, places)
    repeats = max(Counter(map(met_once, places)).values())
    people = max(repeats, math.ceil(_size(places) / ceiling))
    shares = list(_taken_in_turn(queues, ceiling, people))
    if len(shares) > people:
        shares = min(shares, list(_taken_in_turn(queues, ceiling, people=1)), key=len)
    _even_out(shares)
    return shares


class _Waiting(NamedTuple):
    turn: float
    place: Place


def _queues(study: Study, places: Iterable[Place]) -> list[list[_Waiting]]:
    """One per experiment, with a round per seat.

    Turns run from one whole number to the next in each round, whatever the experiment's size, so
    any stretch of them holds the experiments in proportion.
    """
    rounds = defaultdict(list)
    for place in places:
        rounds[place.experiment_id, place.seat].append(place)
    queues: dict[int, list[_Waiting]] = defaultdict(list)
    for (experiment_id, seat), of_round in sorted(rounds.items()):
        random = Random(f"{study.settings.seed}/{study.experiments[experiment_id].name}/{seat}")
        queues[experiment_id] += (
            _Waiting(seat + (rank + 0.5) / len(of_round), place)
            for rank, place in enumerate(_queries_in_turn(of_round, random))
        )
    return list(queues.values())


def _queries_in_turn(places: Iterable[Place], random: Random) -> list[Place]:
    """Shuffled, with each query's spaced evenly."""
    by_query = defaultdict(list)
    for place in places:
        by_query[place.query].append(place)
    spots = []
    for of_query in by_query.values():
        random.shuffle(of_query)
        offset = random.random()
        spots += [((rank + offset) / len(of_query), place) for rank, place in enumerate(of_query)]
    return [place for _, place in sorted(spots)]


def _taken_in_turn(queues: Sequence[list[_Waiting]], ceiling: int, people: int) -> Iterator[Share]:
    """Each of `people` aims at an equal part of what is left. Any more take all that they can."""
    waiting = [deque(queue) for queue in queues]
    left = sum(each.place.size for queue in queues for each in queue)
    reach = 3 * ceiling + 10  # Room to skip the places that clash with those taken.
    while left:
        heads = [[queue.popleft() for _ in range(min(len(queue), reach))] for queue in waiting]
        share = _first_in_turn(heads, left / max(people, 1), ceiling)
        taken = set(share)
        for queue, head in zip(waiting, heads, strict=True):
            queue.extendleft(each for each in reversed(head) if each.place not in taken)
        left, people = left - _size(share), people - 1
        yield share


def _first_in_turn(heads: Iterable[Sequence[_Waiting]], aim: float, ceiling: int) -> Share:
    """A place of each experiment, and then whichever are first in turn."""
    offers = [_Offer(head) for head in heads if head]
    share, size = [], 0
    while offered := [(o, best) for o in offers if (best := o.best(ceiling - size))]:
        offer, (_, place) = min(offered, key=lambda pair: (bool(pair[0].arms), pair[1].turn))
        if offer.arms and size >= aim:
            break
        offer.take(place)
        share.append(place)
        size += place.size
    return share


class _Offer:
    """The places of one experiment that a person could still take."""

    def __init__(self, head: Sequence[_Waiting]) -> None:
        self._open = deque(head)
        self._met: set[Hashable] = set()
        self.arms: Counter[str] = Counter()

    def best(self, room: int) -> _Waiting | None:
        while self._open and not self._fits(self._open[0].place, room):
            self._open.popleft()
        if not self._open or not self._open[0].place.arm:
            return self._open[0] if self._open else None
        fitting = (each for each in self._open if self._fits(each.place, room))
        return min(fitting, key=lambda each: self.arms[each.place.arm])

    def take(self, place: Place) -> None:
        self._met.add(met_once(place))
        self.arms[place.arm] += 1

    def _fits(self, place: Place, room: int) -> bool:
        return place.size <= room and met_once(place) not in self._met


def _even_out(shares: Sequence[Share]) -> None:
    """Pairs the small with the large, and tries other partners when none of those can trade."""
    offset = 0
    while offset < min(len(shares), _PARTNERS_TRIED):
        ranked = sorted(shares, key=_size)
        if _size(ranked[-1]) - _size(ranked[0]) < 2:
            return
        partners = ranked[::-1][offset:] + ranked[::-1][:offset]
        traded = [_trade(small, large) for small, large in zip(ranked, partners, strict=True)]
        offset = 0 if any(traded) else offset + 1


def _trade(small: Share, large: Share) -> bool:
    """Hands over one place, or swaps two, if that narrows the gap."""
    gap = _size(large) - _size(small)
    if gap < 2:
        return False
    trades = [
        (abs(gap - 2 * moved), bool(back), given, back)
        for given, back in product(_to_spare(large, small), [None, *_to_spare(small, large)])
        if 0 < (moved := given.size - (back.size if back else 0)) < gap
    ]
    if not trades:
        return False
    *_, given, back = min(trades, key=lambda trade: trade[:2])
    for place, source, target in ((given, large, small), (back, small, large)):
        if place:
            source.remove(place)
            target.append(place)
    return True


def _to_spare(giver: Share, taker: Share) -> Iterable[Place]:
    """One of each size that the taker has not met, from the work that the giver has more of."""
    met, lead = set(map(met_once, taker)), Counter((p.experiment_id, p.arm) for p in giver)
    lead.subtract((p.experiment_id, p.arm) for p in taker)
    spare = (place for place in giver if met_once(place) not in met)
    return {p.size: p for p in sorted(spare, key=lambda p: lead[p.experiment_id, p.arm])}.values()


def met_once(place: Place) -> Hashable:
    return place.experiment_id, place.query if place.arm else place.block_id


def _size(places: Iterable[Place]) -> int:
    return sum(place.size for place in places)
