"""The adjusted test beside lmerTest's crossed model, on the same simulated studies.

It needs `Rscript` with lmerTest on the path, so it is run by itself:
python -m benchmarks.calibration.mixed_model
"""

import subprocess
from collections.abc import Iterator, Sequence
from io import StringIO

import numpy as np
import pandas as pd

from benchmarks.calibration.cells import percents, significant
from benchmarks.calibration.designs import Layout, Variation, ratings
from benchmarks.calibration.grid import DESIGNS, ZIPF
from benchmarks.measure import figure
from study.analysis.stats import LEVEL
from study.analysis.stats.adjusted import AdjustedTest
from study.analysis.stats.scores import Floats

LAYOUTS, RUNS_PER_LAYOUT = 30, 10
Studies = Sequence[tuple[Layout, Floats]]
_SCRIPT = """
suppressMessages(library(lmerTest))
rows <- read.csv(file("stdin"))
fit <- function(run) coef(summary(suppressMessages(suppressWarnings(
    lmer(score ~ x + (1 + x | rater) + (1 + x | query), run)))))["x", c(1, 2, 3, 5)]
write.csv(t(sapply(split(rows, rows$run), fit)), row.names = FALSE)
"""


def unequal_loads(lead: float) -> Iterator[tuple[Layout, Floats]]:
    """The advantage varies by rater, which is where unequal loads cost most."""
    random = np.random.default_rng(0)
    for _ in range(LAYOUTS):
        layout = DESIGNS[ZIPF](random)
        yield layout, ratings(random, layout, Variation(0.5, 0), RUNS_PER_LAYOUT, lead)


def by_lmer_test(studies: Studies) -> pd.DataFrame:
    """A row per run: difference, se, df and p."""
    runs = [(layout, column) for layout, scores in studies for column in scores.T]
    rows = pd.concat(
        pd.DataFrame({"run": run, "rater": raters, "query": queries, "x": 0.5 - sides, "score": y})
        for run, ((raters, queries, sides), y) in enumerate(runs)
    )
    command, table = ["Rscript", "-e", _SCRIPT.replace("\n    ", "")], rows.to_csv(index=False)
    printed = subprocess.run(command, input=table, stdout=subprocess.PIPE, text=True, check=True)
    return pd.read_csv(StringIO(printed.stdout), header=0, names=["difference", "se", "df", "p"])


def main() -> None:
    for lead in (0.25, 0):
        studies = list(unequal_loads(lead))
        ours = (
            significant(AdjustedTest(*layout, even_out).on(y).for_others for layout, y in studies)
            for even_out in (True, False)
        )
        found = percents([(by_lmer_test(studies)["p"] < LEVEL).mean(), *ours])
        work = f"{ZIPF}, a lead of {lead}, {LAYOUTS * RUNS_PER_LAYOUT} simulated runs"
        figure(work, f"significant {found} (lmerTest, adjusted, adjusted with loads left uneven)")


if __name__ == "__main__":
    main()
