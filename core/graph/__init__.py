"""The knowledge graph, its readers, cache, name index and class hierarchy."""

from core.graph.classes import ROOT, ClassHierarchy
from core.graph.graph import Graph
from core.graph.options import ReadOptions
from core.graph.reading import graph_from_networkx, graph_from_triples, network_digest, read_graph
