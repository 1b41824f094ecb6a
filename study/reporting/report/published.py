"""What the papers' own participants said, to set beside a study that repeats their experiment."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from study.analysis.findings.results import ExperimentFindings
from study.model.names import code_of
from study.reporting.report.cells import Cell, Number, number
from study.reporting.report.document import Table
from study.reporting.report.tables import amount, title_of

_KLUSTREE = "Mohanty and Ramanath, “KlusTree” (arXiv:1705.09808, 2017)"
_SUMMARIES = "Gu and others, “Diversified and Verbalized Result Summarization” (WISE 2018)"
_THEIR_SCALE = range(1, 6)
OTHER_DATA = "A published number comes from other data and other people, and enters no test here."


@dataclass(frozen=True)
class Published:
    source: str
    values: Mapping[str, Mapping[str, str]]
    """By measure and condition, as the paper prints them."""

    @property
    def credit(self) -> str:
        return f"Published: {self.source}."

    def of(self, measure: str, condition: str) -> str:
        return self.values.get(measure, {}).get(code_of(condition), "")


_BY_KIND = {
    "cluster-similarity": Published(
        f"{_KLUSTREE}, Table 4, from 15 people on 15 IMDb queries",
        {
            "cohesion": {"lm": "4.2", "ted": "3", "isomorphism": "4.0"},
            "separation": {"lm": "2.4", "ted": "2.9", "isomorphism": "2.6"},
        },
    ),
    "cluster-relevance": Published(
        f"{_KLUSTREE}, Table 5, on 15 IMDb queries",
        {"ndcg": {"best": "0.97", "worst": "0.96", "average": "0.95", "size": "0.96"}},
    ),
    "summary-choice": Published(
        f"{_SUMMARIES}, Section 5.2, from 400 choices on 80 DBpedia queries",
        {
            "preference": {"div": "80%", "freq": "20%"},
            "diversity": {"div": "0.565 to 0.684", "freq": "0.171 to 0.229"},
        },
    ),
    "pattern-triplet": Published(
        f"{_SUMMARIES}, Section 5.2, from 200 choices on 40 DBpedia queries",
        {"agreement": {"pged": "77%", "jaccard": "23%"}},
    ),
    "verbalization": Published(
        f"{_SUMMARIES}, Table 3, from 400 pairs of questionnaires, with NaturalOWL itself as rival",
        {
            "correctness": {"paver": "3.95", "naturalowl-style": "3.79"},
            "comprehensibility": {"paver": "3.80", "naturalowl-style": "3.58"},
            "conciseness": {"paver": "3.68", "naturalowl-style": "3.36"},
            "accuracy": {"paver": "4.03", "naturalowl-style": "3.95"},
        },
    ),
}
"""The paper on XML gives its results in figures only."""


def published_for(found: ExperimentFindings) -> Published | None:
    """Only numbers that mean the same: on the paper's scale, or against the paper's rival."""
    if not (found.answers and (paper := _BY_KIND.get(found.kind))):
        return None
    measured, codes = {each.measure for each in found.measures}, {*map(code_of, found.conditions)}
    scales = {each.question.points for each in found.distributions if each.measure in measured}
    if found.kind == "cluster-relevance":
        scales = {each.question.points for each in found.distributions[:1]}
    if scales - {_THEIR_SCALE}:
        return None
    if "by pGED" in found.method:
        measured.add("diversity")
    values = {
        measure: by_code
        for measure, by_code in paper.values.items()
        if measure in measured
        and (codes == by_code.keys() if found.is_choice else codes & {*by_code})
    }
    return replace(paper, values=values) if values else None


def published_table(found: ExperimentFindings, paper: Published) -> Table:
    ours: list[tuple[str, str, Cell]] = [
        (m.measure, mean.condition, amount(m, mean.mean, mean.ci))
        for m in found.measures
        for mean in m.means
    ]
    ours += [(each.name, each.condition, number(each.value, 3)) for each in found.figures]
    rows = [
        (title_of(measure), condition, cell, _cell(theirs))
        for measure, condition, cell in ours
        if (theirs := paper.of(measure, condition))
    ]
    caption = f"This study beside the paper. {paper.credit}"
    if "diversity" in paper.values:
        caption += " Diversity is the range over the eight settings of its Table 1."
    return Table("published", caption, ("Measure", "Condition", "This study", "Published"), rows)


def _cell(printed: str) -> Cell:
    if " to " in printed:
        return printed
    return Number(printed, float(printed.rstrip("%")) / (100 if "%" in printed else 1))
