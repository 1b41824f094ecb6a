"""Real ratings under made-up labels, so that no label can be truly better than the other."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from numpy.random import Generator

from benchmarks.calibration.cells import RUNS, Tally, repeated, significant
from benchmarks.measure import datasets, figure
from study.stats import codes
from study.stats.adjusted import AdjustedTest
from study.stats.estimate import Estimate
from study.stats.scores import Codes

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
        everything, pair = _read(*source), _read(*source, "baseline", "sheffield_v2")
        tally.false(
            f"{source[0]}: 85 : 15 by rater, swapped by rater, swapped by query",
            _found(everything, _unequally),
            *(_found(pair, _swapped_by(column)) for column in ("rater", "query")),
        )
    found = _found(_read(*rankme), _unequally, lead=0.25)
    figure(f"{rankme[0]}, 85 : 15, a lead of 0.25", f"power {found:.1%}", "68%", found >= 0.68)
    for unit in ("segment", "talk"):
        pair = _read("mqm-ted-ende", unit, "system", "errors", "Facebook-AI", "Nemo")
        cells = (_found(pair, _swapped_by("query"), these=these) for these in (False, True))
        tally.false(f"mqm-ted-ende, swapped by {unit}: for others, for these raters", *cells)


def _read(name: str, query: str, system: str, score: str, *only: str) -> pd.DataFrame:
    table = pd.read_csv(datasets() / "ratings" / f"{name}.csv").dropna(subset=score)
    table = table[table[system].isin(only)] if only else table
    columns = {"rater": "rater", "query": query, "system": system}
    coded = {role: codes(table[column]) for role, column in columns.items()}
    return pd.DataFrame(coded | {"score": table[score].to_numpy(float)})


def _found(rows: pd.DataFrame, labelling: Labelling, lead: float = 0, these: bool = False) -> float:
    raters, queries, scores = (rows[name].to_numpy() for name in ("rater", "query", "score"))

    def run(random: Generator) -> Estimate:
        sides = labelling(rows, random)
        return AdjustedTest(raters, queries, sides).on((scores + lead * sides)[:, None])[these]

    return significant(repeated(f"{len(rows)}{lead}", run, RUNS))
