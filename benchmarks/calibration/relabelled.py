"""Real ratings under made-up labels, so that no label can be truly better than the other."""

from collections.abc import Callable, Sequence
from itertools import combinations, cycle, islice

import numpy as np
import pandas as pd
from numpy.random import Generator

from benchmarks.calibration.cells import RUNS, Tally, significant
from benchmarks.measure import datasets, figure
from study.analysis.stats import codes
from study.analysis.stats.adjusted import AdjustedTest
from study.analysis.stats.scores import Codes

Labelling = Callable[[pd.DataFrame, Generator], Codes]


def _unequally(rows: pd.DataFrame, random: Generator) -> Codes:
    shares = random.permutation(np.resize([0.85, 0.15], rows["rater"].max() + 1))
    return np.asarray(random.random(len(rows)) < shares[rows["rater"]], dtype=np.int64)


def _swapped_by(column: str) -> Labelling:
    """The real differences between two systems stay, but each points either way."""

    def labels(rows: pd.DataFrame, random: Generator) -> Codes:
        swaps = random.integers(2, size=rows[column].max() + 1)
        return np.asarray(rows["system"].to_numpy() ^ swaps[rows[column]])

    return labels


def relabelled(tally: Tally) -> None:
    rankme = ("rankme-likert-quality", "mr_id", "team", "quality")
    three = ("rankme-likert-three-questions", "mr_id", "team", "informativeness")
    for source in (rankme, three):
        rows = _read(*source)
        tally.false(
            f"{source[0]}: 85 : 15 by rater, swapped by rater, swapped by query",
            _found([rows], _unequally)[0],
            *(_found(_pairs(rows)[:1], _swapped_by(column))[0] for column in ("rater", "query")),
        )
    found = _found([_read(*rankme)], _unequally, lead=0.25)[0]
    figure(f"{rankme[0]}, 85 : 15, a lead of 0.25", f"power {found:.1%}", "68%", found >= 0.68)
    # Five talks can be swapped in few ways, so the runs go round all pairs of systems.
    for unit in ("segment", "talk"):
        cells = _found(
            _pairs(_read("mqm-ted-ende", unit, "system", "errors")), _swapped_by("query")
        )
        tally.false(f"mqm-ted-ende, swapped by {unit}: for others, for these raters", *cells)


def _read(name: str, query: str, system: str, score: str) -> pd.DataFrame:
    table = pd.read_csv(datasets() / "ratings" / f"{name}.csv").dropna(subset=score)
    columns = {"rater": "rater", "query": query, "system": system}
    coded = {role: codes(table[column]) for role, column in columns.items()}
    return pd.DataFrame(coded | {"score": table[score].to_numpy(float)})


def _pairs(rows: pd.DataFrame) -> list[pd.DataFrame]:
    return [
        rows[rows["system"].isin(pair)].assign(system=lambda two: codes(two["system"]))
        for pair in combinations(range(rows["system"].max() + 1), 2)
    ]


def _found(tables: Sequence[pd.DataFrame], labelling: Labelling, lead: float = 0) -> list[float]:
    """The share of significant runs: for others, and for these raters."""
    random, runs = np.random.default_rng(0), []
    for rows in islice(cycle(tables), RUNS):
        raters, queries, scores = (rows[name].to_numpy() for name in ("rater", "query", "score"))
        sides = labelling(rows, random)
        runs.append(AdjustedTest(raters, queries, sides).on((scores + lead * sides)[:, None]))
    return [significant(claims) for claims in zip(*runs, strict=True)]
