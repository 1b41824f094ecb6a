"""XML search on Mondial, and on a document that holds its content ten times."""

import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from benchmarks.measure import datasets, figure, timed
from core.errors import InputError
from core.xmlsearch import Document, cluster_results, read_document, results_of

QUERIES = [["Belgium", "Brussels"], ["Rhein", "Basel", "river"], ["Canada", "Ontario", "lake"]]
TOO_BROAD = ["name", "country", "city", "river", "lake", "sea"]
MAX_SECONDS = 0.5
MAX_GROWTH = 12


def main() -> None:
    source = datasets() / "mondial" / "mondial.xml"
    with tempfile.TemporaryDirectory() as folder:
        tenfold = Path(folder) / "mondial.xml"
        tenfold.write_text(_ten_times(source.read_text("utf-8")), "utf-8")
        once = _best_time(partial(read_document, source))
        ten_times = _best_time(partial(read_document, tenfold))
        large = read_document(tenfold)
    figure("XML: read and index Mondial", f"{once:.2f} s")
    _growth("XML: read and index ten times Mondial", once, ten_times)

    mondial = read_document(source)
    for keywords in QUERIES:
        _query(mondial, large, keywords)
    _pages(mondial, QUERIES[-1])
    _refusal(mondial)


def _ten_times(text: str) -> str:
    head, _, rest = text.partition("<mondial>")
    content, _, _ = rest.rpartition("</mondial>")
    return f"{head}<mondial>{content * 10}</mondial>"


def _query(mondial: Document, large: Document, keywords: list[str]) -> None:
    def describe(document: Document) -> str:
        found = cluster_results(document, keywords)
        return f"{found.results:,} results, {len(found.patterns):,} patterns"

    once = _best_time(partial(cluster_results, mondial, keywords))
    ten_times = _best_time(partial(cluster_results, large, keywords))
    work = f"XML: cluster {', '.join(keywords)}"
    met = once <= MAX_SECONDS
    figure(f"{work} ({describe(mondial)})", f"{once:.3f} s", f"≤ {MAX_SECONDS} s", met)
    _growth(f"{work} in ten times Mondial ({describe(large)})", once, ten_times)


def _pages(document: Document, keywords: list[str]) -> None:
    pattern = max(cluster_results(document, keywords).patterns, key=lambda each: each.count)
    first = _best_time(partial(results_of, document, pattern))
    last = _best_time(partial(results_of, document, pattern, pattern.count - 10))
    figure(f"XML: last page of {pattern.count:,} results", f"{last:.3f} s (first: {first:.3f} s)")


def _refusal(document: Document) -> None:
    def is_refused() -> bool:
        try:
            cluster_results(document, TOO_BROAD)
        except InputError:
            return True
        return False

    refused, seconds = timed(is_refused)
    met = refused and seconds <= MAX_SECONDS
    figure(f"XML: refuse {', '.join(TOO_BROAD)}", f"{seconds:.3f} s", f"≤ {MAX_SECONDS} s", met)


def _growth(work: str, once: float, ten_times: float) -> None:
    ratio = ten_times / once
    figure(
        work, f"{ten_times:.3f} s, {ratio:.1f} times", f"≤ {MAX_GROWTH} times", ratio <= MAX_GROWTH
    )


def _best_time(work: Callable[[], object]) -> float:
    """The best of three runs: one short run is mostly noise."""
    return min(timed(work)[1] for _ in range(3))


if __name__ == "__main__":
    main()
