"""TreeJury's public Python interface: the names in `__all__`, and nothing else."""

# The guard must run before our own packages are imported.
# ruff: noqa: E402

from importlib import import_module
from typing import TYPE_CHECKING

from treejury import _packages

_packages.claim()

from core.errors import InputError
from core.trees import Edge, Node, Tree
from db.errors import StorageError
from study import VERSION as __version__  # noqa: N811
from study.design.methods.protocols import Distance, Ranking, Selector, Similarity, Verbalizer

if TYPE_CHECKING:
    from treejury.api import (
        analyze,
        answers,
        associations,
        build,
        clusters,
        comparisons,
        items,
        means,
        ndcg,
        participants,
        simulate,
    )

__all__ = [
    "Distance",
    "Edge",
    "InputError",
    "Node",
    "Ranking",
    "Selector",
    "Similarity",
    "StorageError",
    "Tree",
    "Verbalizer",
    "__version__",
    "analyze",
    "answers",
    "associations",
    "build",
    "clusters",
    "comparisons",
    "items",
    "means",
    "ndcg",
    "participants",
    "simulate",
]


def __getattr__(name: str) -> object:
    """The calls need pandas and SciPy, so they are loaded only when one is asked for."""
    if name not in __all__:
        raise AttributeError(f"module 'treejury' has no attribute '{name}'")
    return getattr(import_module("treejury.api"), name)


def __dir__() -> list[str]:
    return list(__all__)
