"""A graph's content as plain sets, to compare with what was written."""

from core.graph import ReadOptions, read_graph


def arcs(graph):
    """By label."""
    columns = zip(graph.subjects, graph.predicates, graph.objects, strict=True)
    return {(graph.labels[s], graph.relations[p], graph.labels[o]) for s, p, o in columns}


def classes(graph):
    nodes = map(graph.node, range(graph.entity_count))
    return {node.label: node.classes for node in nodes}


def read(path, content, **options):
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_graph([path], ReadOptions(**options))
