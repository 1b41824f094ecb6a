"""Statistics as pure functions on tables. docs/statistics.md gives the methods."""

from study.analysis.stats.alpha import Alpha, Level, agreement_with_others, krippendorff_alpha
from study.analysis.stats.comparison import Comparison, with_holm
from study.analysis.stats.estimate import LEVEL
from study.analysis.stats.measure import Mean, Measure
from study.analysis.stats.scores import codes
from study.analysis.stats.verdict import caveats, verdict

__all__ = [
    "LEVEL",
    "Alpha",
    "Comparison",
    "Level",
    "Mean",
    "Measure",
    "agreement_with_others",
    "caveats",
    "codes",
    "krippendorff_alpha",
    "verdict",
    "with_holm",
]
