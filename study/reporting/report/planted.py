"""What a simulation planted, so that a reader can see whether the findings recover it."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from core.plurals import listed
from study.analysis.collected import Collected
from study.analysis.findings.results import ExperimentFindings
from study.model.measures import ENTRIES_PASSED
from study.model.names import code_of
from study.reporting.report.naming import experiment_title


@dataclass(frozen=True)
class Planted:
    people: int
    leads: Counter[tuple[str, float]]
    """For a condition and a lead, how many simulated people were given it."""

    @classmethod
    def of(cls, collected: Collected) -> Self | None:
        """None for real people, and for those simulated before this was recorded."""
        records = collected.participants["planted"]
        if not len(records) or records.isna().any():
            return None
        return cls(len(records), Counter(x for each in records for x in json.loads(each).items()))

    def in_brief(self, found: ExperimentFindings, measure: str) -> str:
        if measure == ENTRIES_PASSED:
            return "set by the lists"
        return ", ".join(f"{name} {lead:+g}" for name, lead, _ in self._in(found)) or "nothing"

    def in_experiment(self, found: ExperimentFindings) -> str:
        words = (
            f"Planted: {self._leads(found)}." if self._in(found) else "Nothing was planted here."
        )
        if any(each.measure == ENTRIES_PASSED for each in found.measures):
            words += " Entries passed follow from the lists themselves, and so can truly differ."
        return words

    def in_study(self, experiments: Sequence[ExperimentFindings]) -> str:
        compared = [found for found in experiments if found.conditions[1:]]
        planted = [found for found in compared if self._in(found)]
        if not planted:
            return "No difference was planted." if compared else ""
        where: dict[str, list[str]] = {}
        for found in planted:
            where.setdefault(self._leads(found), []).append(experiment_title(found))
        if len(where) == 1 and len(planted) == len(compared):
            return f"Planted: {next(iter(where))}."
        each = "; ".join(f"in {listed(titles)}, {leads}" for leads, titles in where.items())
        return f"Planted: {each}{'; elsewhere nothing' if len(planted) < len(compared) else ''}."

    def _in(self, found: ExperimentFindings) -> list[tuple[str, float, int]]:
        names = {code_of(name): name for name in found.conditions}
        return [(names[code], lead, n) for (code, lead), n in self.leads.items() if code in names]

    def _leads(self, found: ExperimentFindings) -> str:
        alike: dict[tuple[float, int], list[str]] = {}
        for name, lead, people in self._in(found):
            alike.setdefault((lead, people), []).append(name)
        return listed(
            f"{listed(names)} {'are' if names[1:] else 'is'} {'better' if lead > 0 else 'worse'} "
            f"by {abs(lead):g} on a five-point scale"
            + (f" for {people:,} of {self.people:,} people" if people < self.people else "")
            for (lead, people), names in alike.items()
        )
