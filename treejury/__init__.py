"""TreeJury's public Python interface: the names in `__all__`, and nothing else."""

from treejury import _packages

_packages.claim()

from study import VERSION as __version__  # noqa: E402, N811

__all__ = ["__version__"]
