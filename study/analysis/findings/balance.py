"""How evenly each pair of conditions was shown each way round, in the answers that count."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, product

import pandas as pd

from study.analysis.findings.results import Balance
from study.model.items import Hidden


def balance_of(
    conditions: Sequence[str], answers: pd.DataFrame, hidden: Mapping[int, Hidden]
) -> Iterator[Balance]:
    trials = answers.drop_duplicates(["participant", "position"])
    measure = _sides if any(each.sides for each in hidden.values()) else _orders
    return (each for each in measure(conditions, trials, hidden) if each.a_first or each.b_first)


def _sides(
    conditions: Sequence[str], trials: pd.DataFrame, hidden: Mapping[int, Hidden]
) -> Iterator[Balance]:
    counts = Counter[tuple[str, ...]]()
    for (item, seat, flipped), times in Counter(
        trials[["item", "seat", "flipped"]].itertuples(index=False, name=None)
    ).items():
        each = hidden[item]
        behind = each.behind or [(name,) for name in each.side_names]
        for pair in combinations(each.as_shown(item, seat, flipped), 2):
            for names in product(*(behind[index] for index in pair)):
                counts[names] += times
    for a, b in combinations(conditions, 2):
        yield Balance("side", a, b, counts[a, b], counts[b, a])


def _orders(
    conditions: Sequence[str], trials: pd.DataFrame, hidden: Mapping[int, Hidden]
) -> Iterator[Balance]:
    """Within a block. An item that counts for both of a pair puts neither first."""
    tagged = [(item, tag.condition) for item, each in hidden.items() for tag in each.tags]
    rows = trials.merge(pd.DataFrame(tagged, columns=["item", "condition"]), on="item")
    firsts = rows.groupby(["participant", "block", "condition"])["position"].min().unstack()
    for a, b in combinations([c for c in conditions if c in firsts], 2):
        lead = firsts[b].to_numpy() - firsts[a].to_numpy()
        yield Balance("order", a, b, int((lead > 0).sum()), int((lead < 0).sum()))
