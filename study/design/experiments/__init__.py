"""The kinds of experiment. A new one is a file here, and a line in this table."""

from study.design.experiments.cluster_relevance import ClusterRelevance
from study.design.experiments.cluster_similarity import ClusterSimilarity
from study.design.experiments.experiment import Experiment
from study.design.experiments.own_items import (
    Annotation,
    Choice,
    Questionnaire,
    Ranking,
    Relevance,
    Similarity,
    Triplet,
)
from study.design.experiments.pattern_triplet import PatternTriplet
from study.design.experiments.summary_choice import SummaryChoice
from study.design.experiments.verbalization import Verbalization
from study.design.experiments.xml_navigation import XmlNavigation

KINDS: dict[str, type[Experiment]] = {
    "cluster-similarity": ClusterSimilarity,
    "cluster-relevance": ClusterRelevance,
    "summary-choice": SummaryChoice,
    "pattern-triplet": PatternTriplet,
    "verbalization": Verbalization,
    "xml-navigation": XmlNavigation,
    "similarity": Similarity,
    "relevance": Relevance,
    "choice": Choice,
    "triplet": Triplet,
    "questionnaire": Questionnaire,
    "annotation": Annotation,
    "ranking": Ranking,
}
