"""The order in which an item's stimuli stand on the screen: for each spot, an index in the item."""

from collections.abc import Sequence
from functools import lru_cache
from hashlib import blake2b


def order_shown(
    count: int, is_ordered: bool, item: int, seat: int, flipped: bool
) -> tuple[int, ...]:
    """`item` is its number, and `seat` says which of its block's places this is."""
    if is_ordered:
        return _shuffled(count, item, seat)
    return tuple(range(count))[:: -1 if flipped else 1]


@lru_cache(maxsize=4096)
def _shuffled(count: int, item: int, seat: int) -> tuple[int, ...]:
    """People have answered by it, so what it returns must never change.

    An item's places take the rows of a Williams square in turn, so each stimulus stands equally
    often on each spot, and after each other. Chance, seeded by the item, says which is which.
    """
    which = sorted(range(count), key=lambda index: blake2b(f"{item}/{index}".encode()).digest())
    zigzag = [(step + 1) // 2 if step % 2 else -(step // 2) for step in range(count)]
    turn = seat % (2 * count if count % 2 else count)
    # With an odd count, a row's reverse is no row of the square. It comes in the next round.
    row = tuple(which[(at + turn) % count] for at in zigzag)
    return row[::-1] if turn >= count else row


def inverse(order: Sequence[int]) -> tuple[int, ...]:
    return tuple(map(order.index, range(len(order))))
