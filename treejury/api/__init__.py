"""The calls that `treejury` exports. Import them from there: these modules' names may change.

Notices go to standard error, as the commands' do.
"""

from treejury.api.algorithms import associations, clusters
from treejury.api.outside import analyze, ndcg
from treejury.api.studies import answers, build, comparisons, items, means, participants, simulate

__all__ = [
    "analyze",
    "answers",
    "associations",
    "build",
    "clusters",
    "comparisons",
    "items",
    "means",
    "ndcg",
    "participants",
    "simulate",
]
