"""Statistics as pure functions on tables. docs/statistics.md gives the methods."""

from study.stats.alpha import Alpha, Level, agreement_with_others, krippendorff_alpha
from study.stats.comparison import Comparison, with_holm
from study.stats.estimate import LEVEL
from study.stats.measure import Mean, Measure
from study.stats.scores import codes
from study.stats.verdict import caveats, verdict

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
