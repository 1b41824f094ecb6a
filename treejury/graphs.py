"""Reading a graph for a command."""

from pathlib import Path

from core.graph import Graph, read_graph
from treejury.terminal import notice, progress


def read_with_notices(files: list[Path]) -> Graph:
    with progress() as say:
        say("Reading the graph")
        graph = read_graph(files)
    notice(*graph.notices)
    return graph
