"""Which places one person takes."""

from collections import Counter, deque
from collections.abc import Iterable, Iterator, Mapping, Sequence

from db import places
from db.database import Transaction
from db.places import Place
from study.assignment.queue import Blocks, queue_of
from study.studies import Study


def next_share(tx: Transaction, study: Study, pool: str) -> list[Place]:
    """It reads only the head of the queue, so its cost does not grow with the study."""
    ceiling = study.settings.trials_per_participant
    heads = (places.next_free(tx, id_, pool, _head_length(ceiling)) for id_ in study.experiments)
    return choose_share(heads, ceiling)


def all_shares(study: Study, blocks: Mapping[int, Blocks], raters: int) -> Iterator[list[Place]]:
    """The shares that people would take, one after another, if nobody dropped out.

    `blocks` are by experiment, and each gets that many `raters`.
    """
    ceiling = study.settings.trials_per_participant
    waiting = [deque(queue_of(study, id_, blocks[id_], range(raters))) for id_ in study.experiments]
    while any(waiting):
        heads = [
            [queue.popleft() for _ in range(min(len(queue), _head_length(ceiling)))]
            for queue in waiting
        ]
        share = choose_share(heads, ceiling)
        taken = set(share)
        for queue, head in zip(waiting, heads, strict=True):
            queue.extendleft(place for place in reversed(head) if place not in taken)
        yield share


def choose_share(heads: Iterable[Sequence[Place]], ceiling: int) -> list[Place]:
    """A place of each experiment, and then whichever are first in turn, up to the ceiling."""
    offers = [_Offer(head) for head in heads if head]
    share: list[Place] = []
    room = ceiling
    while offered := [(offer, place) for offer in offers if (place := offer.best(room))]:
        offer, place = min(offered, key=lambda pair: (bool(pair[0].arms_taken), pair[1].turn))
        offer.take(place)
        share.append(place)
        room -= place.size
    return share


class _Offer:
    """The places of one experiment that a person could still take."""

    def __init__(self, head: Sequence[Place]) -> None:
        self._open = deque(head)
        self._met: set[int | str] = set()
        self.arms_taken: Counter[str] = Counter()

    def best(self, room: int) -> Place | None:
        while self._open and not self._fits(self._open[0], room):
            self._open.popleft()
        if not self._open or not self._open[0].arm:
            return self._open[0] if self._open else None
        fitting = (place for place in self._open if self._fits(place, room))
        return min(fitting, key=lambda place: self.arms_taken[place.arm])

    def take(self, place: Place) -> None:
        self._met.add(_met_once(place))
        self.arms_taken[place.arm] += 1

    def _fits(self, place: Place, room: int) -> bool:
        return place.size <= room and _met_once(place) not in self._met


def _met_once(place: Place) -> int | str:
    return place.query if place.arm else place.block_id


def _head_length(ceiling: int) -> int:
    # Room to skip the places that clash with those taken.
    return 3 * ceiling + 10
