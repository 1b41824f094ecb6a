"""One experiment's findings."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import pandas as pd

from study.analysis.findings import comparisons, spread
from study.analysis.findings.balance import balance_of
from study.analysis.findings.judge import judge_agreements
from study.analysis.findings.merged import merged_grades, merged_ndcg
from study.analysis.findings.results import ExperimentFindings, Reason
from study.analysis.findings.scoring import Scoring, judgements_of
from study.analysis.stats import Measure
from study.model.items import Hidden
from study.model.measures import SUCCESS, gain_notices
from study.model.questions.side import TIE
from study.model.settings import Plan
from study.model.stored import StoredExperiment
from study.model.tasks.answers import CANNOT_JUDGE
from study.model.tasks.task import Task


@dataclass(frozen=True, eq=False)
class Answered:
    """An experiment with its main items, and all the answers to them."""

    experiment: StoredExperiment
    items: pd.DataFrame
    answers: pd.DataFrame
    """As collected, and with the flags `counts` and `put_back`, for those excluded by hand."""
    rulings: Mapping[tuple[int, str], str] = field(default_factory=dict)
    """By item and question. They enter merged grades, and no other finding."""

    @cached_property
    def judgements(self) -> pd.DataFrame:
        return judgements_of(self.experiment, self.answers)

    def judgements_where(self, chosen: pd.Series) -> pd.DataFrame:
        return self.judgements[chosen[self.judgements.index]]

    @cached_property
    def counted(self) -> pd.DataFrame:
        return self.judgements_where(self.answers["counts"])

    @cached_property
    def scoring(self) -> Scoring:
        return Scoring(self.experiment, self.items)

    def measures(self, judgements: pd.DataFrame, plan: Plan, level: float) -> list[Measure]:
        """To be tested as the plan says."""
        return [
            replace(measure, test=plan.test, fixed_raters=plan.raters == "fixed", level=level)
            for measure in self.scoring.measures(judgements)
        ]

    @cached_property
    def grades(self) -> pd.Series:
        return merged_grades(self.experiment, self.answers[self.answers["counts"]], self.rulings)

    @cached_property
    def is_ranked(self) -> bool:
        is_graded = self.experiment.task.layout.is_graded
        return is_graded and any(hidden.ranks for hidden in self.items["hidden"])


def experiment_findings(
    answered: Answered, plan: Plan, level: float, both_ways: bool, judge: pd.DataFrame | None
) -> ExperimentFindings:
    experiment, judgements, flags = answered.experiment, answered.counted, answered.answers
    answers = flags[flags["counts"]]
    measures = answered.measures(judgements, plan, level)
    planned = comparisons.planned_for(experiment, plan)
    hidden = dict(zip(answered.items["item"].tolist(), answered.items["hidden"], strict=True))
    with_them: Sequence[Measure] = ()
    if both_ways:
        everyone = answered.judgements_where(flags["counts"] | flags["put_back"])
        with_them = answered.measures(everyone, plan, level)
    adjusted = [replace(each, test="adjusted") for each in measures if each.test != "adjusted"]
    ranking = next((each.ranking() for each in measures if each.is_choice), None)
    return ExperimentFindings(
        name=experiment.name,
        kind=experiment.kind,
        task=experiment.task.kind,
        method=experiment.method,
        conditions=experiment.conditions,
        answers=trial_count(answers),
        cannot_judge=int((answers["question"] == CANNOT_JUDGE).sum()),
        raters=answers["participant"].nunique(),
        queries=answers["query"].nunique(),
        measures=tuple(comparisons.summary_of(experiment, measure) for measure in measures),
        comparisons=comparisons.comparisons_of(measures, planned),
        distributions=tuple(spread.distributions_of(experiment.task, judgements, measures)),
        agreement=tuple(spread.agreement_of(experiment.task, judgements)),
        figures=comparisons.mean_figures(experiment.queries),
        breakdowns=tuple(comparisons.breakdowns_of(experiment, measures)),
        by_query=tuple(comparisons.query_means(experiment, measures)),
        reasons=tuple(_reasons(experiment, answers, hidden)),
        consensus=tuple(spread.consensus_of(experiment, judgements, hidden)),
        labels=tuple(spread.label_counts_of(experiment, judgements, hidden)),
        question_means=tuple(spread.question_means_of(experiment, judgements, hidden)),
        notices=tuple(
            dict.fromkeys(
                (*experiment.notices, *_notices(answers, measures), *_grade_notices(answered))
            )
        ),
        merged_ndcg=tuple(merged_ndcg(experiment, answered.items, answered.grades))
        if answered.is_ranked
        else (),
        is_choice=experiment.task.is_choice,
        ties=tie_count(experiment.task, judgements),
        balance=tuple(balance_of(experiment.conditions, answers, hidden)),
        with_excluded_by_hand=comparisons.comparisons_of(with_them, planned),
        adjusted=comparisons.comparisons_of(adjusted, planned),
        ranking=ranking.strengths if ranking else (),
        side_effect=ranking.side if ranking else None,
        judge=()
        if judge is None
        else tuple(judge_agreements(answered.scoring, judgements, measures, judge)),
    )


def trial_count(answers: pd.DataFrame) -> int:
    return len(answers[["participant", "position"]].drop_duplicates())


def tie_count(task: Task, judgements: pd.DataFrame) -> int:
    is_tie = (judgements["question"] == 0) & (judgements["given"] == TIE)
    return int(is_tie.sum()) if task.is_choice else 0


def _reasons(
    experiment: StoredExperiment, answers: pd.DataFrame, hidden: Mapping[int, Hidden]
) -> Iterator[Reason]:
    """A reason for a rating stands under the conditions rated."""
    written = [question.key for question in experiment.task.questions if question.is_written]
    if not written:
        return
    trial, first = ["participant", "position"], experiment.task.questions[0]
    given = answers.loc[answers["question"] == first.key, [*trial, "value"]]
    rows = answers[answers["question"].isin(written)]
    rows = rows.merge(given, how="left", on=trial, suffixes=("", "_of"))
    columns = ["item", "value_of", "value", "participant", "query", "question"]
    for item, value, text, participant, query, key in rows[columns].itertuples(index=False):
        if first.picks_side:
            choice = first.in_words(value, hidden[item].side_names)
        else:
            rated = () if hidden[item].sides else hidden[item].tags
            choice = ", ".join(dict.fromkeys(tag.condition for tag in rated))
        yield Reason(choice, text, participant, query, key, hidden[item].name or str(item))


def _grade_notices(answered: Answered) -> Iterator[str]:
    if not answered.is_ranked:
        return
    experiment, items = answered.experiment, answered.items
    # KlusTree's own experiment keeps its paper's scale.
    if experiment.kind == experiment.task.kind:
        yield from gain_notices(experiment.task.questions[0].points.start)
    is_graded = items["item"].isin(answered.grades.index)
    if lacking := int((items["query"].isin(items["query"][is_graded]) & ~is_graded).sum()):
        yield f"Results with no grade yet, which gain nothing on merged grades: {lacking:,}."


def _notices(answers: pd.DataFrame, measures: Sequence[Measure]) -> Iterator[str]:
    for measure in measures:
        if "chance" in measure.rows:
            begun = len(answers[["participant", "block"]].drop_duplicates())
            if partial := begun - measure.rows["pair"].nunique():
                yield (
                    f"NDCG leaves out {partial:,} of {begun:,} lists, in which the rater did not "
                    "score every result."
                )
        elif measure.name == SUCCESS and (measure.rows["score"] == 0).any():
            yield "Entries passed and time include the searches that were given up."
