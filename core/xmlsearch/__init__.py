"""Keyword search in XML, with the results clustered into patterns, classes and collections."""

from core.xmlsearch.document import Document
from core.xmlsearch.groups import Group, groups_of
from core.xmlsearch.hierarchy import Hierarchy, XmlSettings, cluster_results
from core.xmlsearch.pattern import Pattern
from core.xmlsearch.reader import is_document, read_document
from core.xmlsearch.results import Match, Result, results_of
