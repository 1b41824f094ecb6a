"""The measures that mean more than "the answer itself, and the higher the better"."""

from study.model.tasks import navigation

NDCG, SEPARATION = "ndcg", "separation"
SUCCESS, ENTRIES_PASSED, TIME = navigation.MEASURES
