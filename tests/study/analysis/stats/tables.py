"""Tables of scores for the tests of the statistics."""

import numpy as np
import pandas as pd

from study.analysis.stats import Measure, codes


def measure_of(table, name="quality", **options):
    """From the columns rater, query, condition and score, and maybe pair or rival."""
    table = pd.DataFrame(table)
    rows = table.assign(rater=codes(table["rater"]), query=codes(table["query"]))
    return Measure(name, tuple(sorted(set(table["condition"]))), rows, **options)


def random_table(seed, raters=8, queries=12, rows=300):
    """Unbalanced and partly paired, with an advantage that varies by rater and by query."""
    random = np.random.default_rng(seed)
    rater, query = random.integers(raters, size=rows), random.integers(queries, size=rows)
    is_a = random.random(rows) < 0.4
    advantage = random.normal(size=raters)[rater] + random.normal(size=queries)[query]
    score = np.round(3 + is_a * advantage + random.normal(size=rows))
    condition = np.where(is_a, "a", "b")
    return pd.DataFrame({"rater": rater, "query": query, "condition": condition, "score": score})


def rankme(datasets):
    table = pd.read_csv(datasets / "ratings" / "rankme-likert-quality.csv")
    return table.rename(columns={"mr_id": "query", "team": "condition", "quality": "score"})
