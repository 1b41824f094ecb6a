"""Whether queries sit inside larger units, as segments do in documents, and scores follow those."""

import numpy as np
import pandas as pd
from scipy.special import fdtrc

_LEVEL = 0.01


def scores_follow(rows: pd.DataFrame, documents: pd.Series) -> bool:
    """`documents` has a label for each of the rows, which have query, condition and score.

    An analysis of variance looks at the queries' means, and at each condition's lead over those.
    """
    by_query = documents.groupby(rows["query"])
    of_query = by_query.first()
    if not 2 <= of_query.nunique() <= len(of_query) / 2 or by_query.nunique().max() > 1:
        return False
    # A column that only tells the conditions apart says nothing of the queries.
    compared = [rows[name] for name in ("condition", "rival") if name in rows]
    scores = rows["score"] - rows["score"].groupby(compared).transform("mean")
    means = scores.groupby([rows["query"], rows["condition"]]).mean().unstack()
    level = means.mean(axis=1)
    views = [level, *((means[name] - level).dropna() for name in means if len(means.columns) > 1)]
    return min(_p(view, of_query[view.index]) for view in views) < _LEVEL / len(views)


def _p(values: pd.Series, groups: pd.Series) -> float:
    fitted, count = values.groupby(groups).transform("mean"), groups.nunique()
    between, within = np.var(fitted), np.var(values - fitted)
    if not 1 < count < len(values) or between < 1e-20:
        return 1.0
    df = count - 1, len(values) - count
    return float(fdtrc(*df, between / df[0] / max(within / df[1], 1e-300)))
