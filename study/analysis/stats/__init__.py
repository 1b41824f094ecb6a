"""Statistics as pure functions on tables. docs/statistics.md gives the methods."""

from study.analysis.stats.alpha import Alpha, Level, agreement_with_others, krippendorff_alpha
from study.analysis.stats.comparison import Comparison, Test, corrected, with_holm
from study.analysis.stats.estimate import LEVEL, Scale
from study.analysis.stats.judge import JudgeAgreement, judge_agreement, judge_verdict
from study.analysis.stats.measure import Mean, Measure
from study.analysis.stats.ranking import Ranking, SideEffect, Strength, bradley_terry
from study.analysis.stats.scores import codes
from study.analysis.stats.verdict import caveats, overview, side_verdict, verdict
