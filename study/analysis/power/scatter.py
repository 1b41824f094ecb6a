"""How a comparison's scores scatter, as a pilot or a simulation shows it."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from study.analysis.power.variances import Layout, variances_of
from study.analysis.stats import Measure
from study.analysis.stats.scores import Floats

_FEWEST_IN_PILOT = 3
_MOST_STRETCH = 3


@dataclass(frozen=True, eq=False)
class Scatter:
    variances: Floats
    seen_at: float
    """The difference in the answers that they come from."""
    shape: pd.Series | None = None
    """The mean score by query and side, where it is known.

    A difference does not fall evenly: none shows on a query where both conditions give the same.
    """
    alike: bool = False

    def expecting(self, template: Layout, difference: float) -> Layout:
        """With a column `expected`, whose sides differ by `difference` on average."""
        rows = template.rows
        expected = np.zeros(len(rows))
        if self.shape is not None and self.seen_at:
            stretch = float(np.clip(difference / self.seen_at, -_MOST_STRETCH, _MOST_STRETCH))
            places = pd.MultiIndex.from_frame(rows[["query", "side"]])
            expected = stretch * self.shape[places].to_numpy()
            difference -= stretch * self.seen_at
        return Layout(rows.assign(expected=expected + difference * (rows["side"] == 0)))


def scatter_in_pilot(measure: Measure, a: str, b: str) -> Scatter | None:
    """None if the pilot has too little to tell."""
    if not {a, b} <= set(measure.conditions):
        return None
    pilot = measure.compare(a, b)
    if not pilot.se or min(pilot.raters, pilot.queries) < _FEWEST_IN_PILOT:
        return None
    layout = Layout.of(measure.rows, a, b)
    return Scatter(variances_of(layout, [layout.rows["score"].to_numpy()]), pilot.difference or 0)


def scatter_in_simulation(measure: Measure, a: str, b: str, people: int) -> Scatter:
    rows = Layout.of(measure.rows, a, b).rows
    scores = rows.groupby(["query", "side"])["score"]
    rows = rows.assign(residual=rows["score"] - scores.transform("mean"))
    runs = [run for _, run in rows.groupby(rows["rater"] // people)]
    variances = variances_of(Layout(runs[0]), [run["residual"].to_numpy() for run in runs])
    of_a, of_b = measure.scores[a].values, measure.scores[b].values
    alike = not measure.is_choice and np.array_equal(of_a, of_b)
    shape = scores.mean()
    return Scatter(variances * len(runs) / (len(runs) - 1), _difference(shape), shape, alike)


def _difference(shape: pd.Series) -> float:
    means = shape.groupby("side").mean()
    return float(means[0] - means.get(1, 0))
