"""Four identical methods and raters who lean left, on the sides that real studies are dealt."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from benchmarks.calibration.cells import RUNS, Tally, significant
from db.database import Database
from study.analysis.collected import collect
from study.analysis.findings.whole_study import answered_experiments, main_answers
from study.analysis.stats.adjusted import AdjustedTest
from study.analysis.stats.measure import LEAD
from study.design.building import build_study
from study.design.study_file import parse_study_file
from study.fieldwork.simulation import simulate

LEANING, QUERIES, STUDIES = 0.65, 40, 5
_STUDY = """
name = "s"
seed = {seed}
raters_per_item = {raters}
trials_per_participant = 20
experiments = [{{kind = "choice", items = "items.csv"}}]
"""


def sides(tally: Tally) -> None:
    random = np.random.default_rng(0)
    for raters in (1, 3):
        runs = defaultdict(list)
        for seed in range(STUDIES):
            for rows in _pairs_as_shown(raters, seed):
                test = AdjustedTest(rows["rater"].to_numpy(), rows["query"].to_numpy())
                went_left = np.where(random.random((len(rows), RUNS // STUDIES)) < LEANING, 1.0, -1)
                runs["dealt"].append(test.on(went_left * rows[["left"]].to_numpy(), LEAD)[0])
                runs["one side"].append(test.on(went_left, LEAD)[0])
        tally.false(
            f"Four identical methods, {raters} per item, {LEANING:.0%} of choices to the left",
            significant(runs["dealt"]),
            note=f" ({significant(runs['one side']):.0%} if a method kept to one side)",
        )


def _pairs_as_shown(raters: int, seed: int) -> Iterator[pd.DataFrame]:
    """Simulated people take the study only to show who meets what on which side."""
    with TemporaryDirectory() as folder, closing(Database(Path(folder, "s.db"))) as database:
        texts = (f"q{q},{c},{c} on {q}\n" for q in range(QUERIES) for c in "abcd")
        Path(folder, "items.csv").write_text("query,condition,text\n" + "".join(texts), "utf-8")
        source = _STUDY.format(seed=seed, raters=raters)
        build_study(database, parse_study_file(source, Path(folder, "study.toml")))
        simulate(database, "s", 1000)
        collected = collect(database, "s", simulated=True)
    (answered,) = answered_experiments(collected, main_answers(collected))
    (measure,) = answered.scoring.measures(answered.counted)
    return (rows for _, rows in measure.each_answer_once().groupby(["condition", "rival"]))
