"""Lets networkx graphs stand in for a study file's data."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from core.errors import InputError, suggest
from core.graph import ReadOptions, graph_from_networkx, network_digest
from study.design.sources import GivenGraph
from study.design.study_file import StudyFile


def with_graphs(file: StudyFile, networks: Mapping[str, Any]) -> StudyFile:
    """Each is named as experiments name their data. A table of that name keeps its other keys."""
    used = {*file.data, *filter(None, (getattr(each, "data", None) for each in file.experiments))}
    data = dict(file.data)
    for name, network in networks.items():
        if used and name not in used:
            raise InputError(f'{file.path} has no data "{name}". {suggest(name, sorted(used))}')
        table = file.data.get(name)
        options = table.read_options() if table else ReadOptions()
        graph, digest = graph_from_networkx(network, options), network_digest(network, options)
        phrases = table.phrases if table else {}
        data[name] = GivenGraph(graph=graph, digest=digest, phrases=phrases)
    return replace(file, data=data)
