"""A study's answers and all that follows from them, worked out once for as long as they hold."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from db.database import Database
from study.analysis.collected import Collected, collect
from study.analysis.findings import findings_of
from study.analysis.findings.experiment import Answered
from study.analysis.findings.looks import log_look, looks_of
from study.analysis.findings.results import Looks, StudyFindings
from study.analysis.findings.whole_study import answered_experiments, main_answers
from study.fieldwork.progress import stamp_of
from study.reporting.report import Report, report_of
from study.reporting.review.tallies import Tally, tallies_of


@dataclass(frozen=True, eq=False)
class Analysis:
    """Each part is made when it is first asked for."""

    database: Database
    collected: Collected
    include_surplus: bool = False

    @property
    def name(self) -> str:
        return self.collected.study.name

    @property
    def simulated(self) -> bool:
        return self.collected.simulated

    @cached_property
    def experiments(self) -> dict[str, Answered]:
        answers = main_answers(self.collected, self.include_surplus)
        answered = answered_experiments(self.collected, answers)
        return {each.experiment.name: each for each in answered}

    @cached_property
    def tallies(self) -> list[Tally]:
        return [tally for each in self.experiments.values() for tally in tallies_of(each)]

    @cached_property
    def looks(self) -> Looks:
        answers = main_answers(self.collected, self.include_surplus)
        return looks_of(self.collected, answers, list(self.experiments.values()))

    @cached_property
    def findings(self) -> StudyFindings:
        return findings_of(self.collected, self.include_surplus)

    @cached_property
    def report(self) -> Report:
        return report_of(self.findings, self.collected)


def analysis_of(
    database: Database, name: str, simulated: bool = False, include_surplus: bool = False
) -> Analysis:
    stamp, slot = (
        (stamp_of(database, name, simulated), include_surplus),
        _slot(database, name, simulated),
    )
    kept = slot.kept
    if kept is None or kept[0] != stamp:
        collected = collect(database, name, simulated)
        kept = slot.kept = stamp, Analysis(database, collected, include_surplus)
    return kept[1]


def looked_at(analysis: Analysis) -> Analysis:
    """For showing verdicts: the newest analysis, with this look in its log."""
    if analysis.simulated:
        return analysis
    log_look(analysis.database, analysis.name)
    return analysis_of(analysis.database, analysis.name, False, analysis.include_surplus)


@dataclass
class _Slot:
    """Holds only a pool's newest analysis, so that a busy study cannot fill the memory."""

    kept: tuple[Hashable, Analysis] | None = None


@lru_cache(maxsize=4)
def _slot(database: Database, name: str, simulated: bool) -> _Slot:
    return _Slot()
