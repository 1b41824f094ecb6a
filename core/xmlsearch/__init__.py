"""Keyword search in XML, with the results clustered into patterns, classes and collections."""

from core.xmlsearch.document import Document
from core.xmlsearch.hierarchy import Hierarchy, cluster_results
from core.xmlsearch.pattern import Pattern
from core.xmlsearch.reader import read_document
from core.xmlsearch.results import Match, Result, results_of
from core.xmlsearch.settings import XmlSettings

__all__ = [
    "Document",
    "Hierarchy",
    "Match",
    "Pattern",
    "Result",
    "XmlSettings",
    "cluster_results",
    "read_document",
    "results_of",
]
