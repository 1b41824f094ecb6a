"""TreeJury's public Python interface: the names in `__all__`, and nothing else."""

__version__ = "0.1.0"
