"""What every benchmark needs: a clock, the data folder and one way to print a figure."""

import os
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")


def timed(work: Callable[[], T]) -> tuple[T, float]:
    """The work's result, and the seconds that it took."""
    start = time.perf_counter()
    return work(), time.perf_counter() - start


def datasets() -> Path:
    folder = os.environ.get("TREEJURY_DATASETS")
    if not folder:
        raise SystemExit("Set TREEJURY_DATASETS to the folder of public data.")
    return Path(folder)


def figure(work: str, measured: str, target: str = "", met: bool = True) -> None:
    """Print a row of a Markdown table."""
    verdict = "" if met else " (missed)"
    print(f"| {work} | {measured} | {target}{verdict} |", flush=True)
