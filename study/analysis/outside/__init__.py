"""The same statistics, on data that was collected elsewhere."""

from study.analysis.outside.analysis import Analysis, analyze_ratings
from study.analysis.outside.columns import Columns
from study.analysis.outside.ratings import Ratings, read_ratings
from study.analysis.outside.trec import RunScores, score_run
