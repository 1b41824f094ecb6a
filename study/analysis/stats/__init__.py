"""Statistics as pure functions on tables. docs/statistics.md gives the methods."""

from study.stats.alpha import Alpha, Level, agreement_with_others, krippendorff_alpha
from study.stats.comparison import Comparison, Test, corrected, with_holm
from study.stats.estimate import LEVEL, Scale
from study.stats.judge import JudgeAgreement, judge_agreement, judge_verdict
from study.stats.measure import Mean, Measure
from study.stats.ranking import Ranking, SideEffect, Strength, bradley_terry
from study.stats.scores import codes
from study.stats.verdict import caveats, side_verdict, verdict

__all__ = [
    "LEVEL",
    "Alpha",
    "Comparison",
    "JudgeAgreement",
    "Level",
    "Mean",
    "Measure",
    "Ranking",
    "Scale",
    "SideEffect",
    "Strength",
    "Test",
    "agreement_with_others",
    "bradley_terry",
    "caveats",
    "codes",
    "corrected",
    "judge_agreement",
    "judge_verdict",
    "krippendorff_alpha",
    "side_verdict",
    "verdict",
    "with_holm",
]
