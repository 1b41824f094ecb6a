"""One experiment's findings."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from study.built import BuiltExperiment
from study.findings import contest, spread
from study.findings.balance import balance_of
from study.findings.judgements import judged_questions, judgements_of
from study.findings.measures import SUCCESS
from study.findings.results import ExperimentFindings, Reason
from study.findings.scoring import Scoring
from study.items import Hidden
from study.settings import Plan
from study.stats import Measure
from study.tasks.answers import CANNOT_JUDGE


@dataclass(frozen=True, eq=False)
class Answered:
    """An experiment with its main items, and all the answers to them."""

    built: BuiltExperiment
    items: pd.DataFrame
    answers: pd.DataFrame
    """As collected, and with the flags `counts` and `put_back`, for those excluded by hand."""

    @cached_property
    def judgements(self) -> pd.DataFrame:
        return judgements_of(self.built, self.answers)

    def judgements_where(self, chosen: pd.Series) -> pd.DataFrame:
        return self.judgements[chosen[self.judgements.index]]

    @cached_property
    def counted(self) -> pd.DataFrame:
        return self.judgements_where(self.answers["counts"])

    @cached_property
    def scoring(self) -> Scoring:
        return Scoring(self.built, self.items)


def experiment_findings(answered: Answered, plan: Plan, both_ways: bool) -> ExperimentFindings:
    built, judgements, flags = answered.built, answered.counted, answered.answers
    answers = flags[flags["counts"]]
    measures, planned = answered.scoring.measures(judgements), contest.planned_for(built, plan)
    hidden = dict(zip(answered.items["item"].tolist(), answered.items["hidden"], strict=True))
    with_them: Sequence[Measure] = ()
    if both_ways:
        everyone = answered.judgements_where(flags["counts"] | flags["put_back"])
        with_them = answered.scoring.measures(everyone)
    return ExperimentFindings(
        name=built.name,
        kind=built.kind,
        task=built.task.kind,
        method=built.method,
        conditions=built.conditions,
        answers=trial_count(answers),
        cannot_judge=int((answers["question"] == CANNOT_JUDGE).sum()),
        raters=answers["participant"].nunique(),
        queries=answers["query"].nunique(),
        measures=tuple(contest.summary_of(built, measure) for measure in measures),
        comparisons=contest.comparisons_of(measures, planned),
        distributions=tuple(spread.distributions_of(built.task, judgements, measures)),
        agreement=tuple(spread.agreement_of(built.task, judgements)),
        figures=contest.mean_figures(built.queries),
        breakdowns=tuple(contest.breakdowns_of(built, measures)),
        by_query=tuple(contest.query_means(built, measures)),
        reasons=tuple(_reasons(built, answers, hidden)),
        consensus=()
        if len(built.conditions) > 1
        else tuple(spread.consensus_of(built, judgements, hidden)),
        notices=(*built.notices, *_notices(answers, measures)),
        balance=tuple(balance_of(built.conditions, answers, hidden)),
        with_excluded_by_hand=contest.comparisons_of(with_them, planned),
    )


def trial_count(answers: pd.DataFrame) -> int:
    return len(answers[["participant", "position"]].drop_duplicates())


def _reasons(
    built: BuiltExperiment, answers: pd.DataFrame, hidden: Mapping[int, Hidden]
) -> Iterator[Reason]:
    """A reason for a rating stands under the conditions rated."""
    written = [question.key for question in built.task.questions if question.kind == "text"]
    if not written:
        return
    trial, first = ["participant", "position"], judged_questions(built.task)[0]
    given = answers.loc[answers["question"] == first.key, [*trial, "value"]]
    rows = answers[answers["question"].isin(written)].merge(given, on=trial, suffixes=("", "_of"))
    columns = (
        rows[name].tolist() for name in ("item", "value_of", "value", "participant", "query")
    )
    for item, value, text, participant, query in zip(*columns, strict=True):
        if first.kind == "side":
            choice = (hidden[item].sides or spread.SIDES)[int(value)]
        else:
            choice = ", ".join(dict.fromkeys(tag.condition for tag in hidden[item].tags))
        yield Reason(choice, text, participant, query)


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
