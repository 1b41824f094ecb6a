"""The kinds of experiment. A new one is a file here, and a line in this table."""

from study.experiments.cluster_relevance import ClusterRelevance
from study.experiments.cluster_similarity import ClusterSimilarity
from study.experiments.experiment import Experiment
from study.experiments.own_items import Choice, Questionnaire, Relevance, Similarity, Triplet
from study.experiments.pattern_triplet import PatternTriplet
from study.experiments.summary_choice import SummaryChoice
from study.experiments.verbalization import Verbalization
from study.experiments.xml_navigation import XmlNavigation

__all__ = ["KINDS", "Experiment"]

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
}
