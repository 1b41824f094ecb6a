"""Experiments on a researcher's own items, which come from a table or a JSONL file."""

from study.design.experiments.own_items.annotation import Annotation
from study.design.experiments.own_items.choices import Choice, Triplet
from study.design.experiments.own_items.ranking import Ranking
from study.design.experiments.own_items.ratings import Questionnaire, Similarity
from study.design.experiments.own_items.relevance import Relevance
