"""A study's findings: who counts, and then each experiment."""

from collections.abc import Iterator

import pandas as pd

from study.analysis.collected import Collected
from study.analysis.findings.experiment import Answered, experiment_findings, trial_count
from study.analysis.findings.gold import accuracies
from study.analysis.findings.looks import looks_of
from study.analysis.findings.raters import rater_qualities
from study.analysis.findings.results import Exclusion, StudyFindings
from study.fieldwork.participation import leaving
from study.fieldwork.participation.screens import FAILED_CHECKS, FINISHED, PASSED_OVER, UNDER_WAY
from study.model.stored import StoredExperiment

_RULES = {
    FAILED_CHECKS: "failed too many attention checks",
    leaving.TOO_FAST: "answered too fast",
    leaving.SCREENED_OUT: "failed a comprehension question twice",
    leaving.UNFINISHED: "did not finish",
}


def findings_of(
    collected: Collected, include_surplus: bool = False, judge: pd.DataFrame | None = None
) -> StudyFindings:
    """`judge` holds a machine's judgements, from `read_judge`."""
    study, people = collected.study, collected.participants
    answers = main_answers(collected, include_surplus)
    experiments = answered_experiments(collected, answers)
    both_ways = bool((people["excluded"] == leaving.BY_HAND).any())
    looks = looks_of(collected, answers, experiments)
    return StudyFindings(
        name=study.name,
        title=study.settings.title,
        simulated=collected.simulated,
        collecting=collected.collecting,
        started=len(people),
        finished=int(people["state"].isin(FINISHED).sum()),
        exclusions=tuple(_exclusions(people)),
        surplus=trial_count(answers[answers["surplus"]]),
        surplus_included=include_surplus,
        experiments=tuple(
            experiment_findings(each, study.settings.plan, looks.level, both_ways, judge)
            for each in experiments
        ),
        raters=tuple(rater_qualities(people, answers, experiments)),
        notices=tuple(_notices(people)),
        looks=looks,
        accuracy=tuple(a for each in experiments for a in accuracies(each, collected.names)),
    )


def main_answers(collected: Collected, include_surplus: bool = False) -> pd.DataFrame:
    """With the flags `counts`, and `put_back` for what would but for an exclusion by hand."""
    answers, people = collected.answers, collected.participants
    answers = answers[answers["role"] == "main"]
    by_hand = people["excluded"] == leaving.BY_HAND
    if collected.study.settings.plan.exclude_unfinished:
        by_hand &= ~people["state"].isin(UNDER_WAY)
    return answers.assign(
        counts=~answers["excluded"] & (~answers["surplus"] | include_surplus),
        put_back=answers["participant"].isin(people["participant"][by_hand]),
    )


def answered_experiments(collected: Collected, answers: pd.DataFrame) -> list[Answered]:
    items = collected.items[collected.items["role"] == "main"]

    def answered(experiment: StoredExperiment) -> Answered:
        own, given = (table[table["experiment"] == experiment.name] for table in (items, answers))
        numbers = set(own["item"].tolist())
        ruled = {(r.item, r.question): r.value for r in collected.rulings if r.item in numbers}
        return Answered(experiment, own, given, ruled)

    return list(map(answered, collected.study.experiments.values()))


def _exclusions(people: pd.DataFrame) -> Iterator[Exclusion]:
    excluded = people.loc[people["excluded"] != "", ["participant", "excluded", "excluded_reason"]]
    for participant, rule, reason in excluded.itertuples(index=False):
        yield Exclusion(participant, _RULES.get(rule, reason), rule == leaving.BY_HAND)


def _notices(people: pd.DataFrame) -> Iterator[str]:
    if withdrawn := int((people["state"] == "withdrawn").sum()):
        yield f"{withdrawn:,} of those who started withdrew, which erased their answers."
    if numbers := people["participant"][people["state"] == PASSED_OVER].tolist():
        listed = ", ".join(map(str, numbers))
        yield f"Passed over every trial, and so gave no score: participant {listed}."
