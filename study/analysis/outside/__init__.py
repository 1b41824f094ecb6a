"""The same statistics, on data that was collected elsewhere."""

from study.outside.analysis import Analysis, analyze_ratings
from study.outside.columns import Columns
from study.outside.ratings import Ratings, read_ratings
from study.outside.trec import RunScores, score_run

__all__ = [
    "Analysis",
    "Columns",
    "Ratings",
    "RunScores",
    "analyze_ratings",
    "read_ratings",
    "score_run",
]
