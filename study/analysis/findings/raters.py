"""Signs of how carefully each person answered. They exclude nobody by themselves."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from study.analysis.findings.agreement import agreement_on
from study.analysis.findings.experiment import Answered
from study.analysis.findings.results import RaterQuality
from study.analysis.findings.spread import by_question
from study.analysis.stats.scores import Floats
from study.model.orders import inverse
from study.model.questions.question import fingerprint

_TRIAL = ["participant", "position"]


def rater_qualities(
    people: pd.DataFrame, answers: pd.DataFrame, experiments: Sequence[Answered]
) -> Iterator[RaterQuality]:
    """For everyone with an answer to a main item, whether or not it counts."""
    signs = pd.concat([_no_signs(), *(rows for each in experiments for rows in _signs(each))])
    rows = answers[[*_TRIAL, "seconds"]].join(signs)
    trials = rows.groupby(_TRIAL).agg(seconds=("seconds", "first"), look=("look", "sum"))
    seconds = trials["seconds"].groupby("participant").agg(["size", "median"])
    table = (
        seconds.join(rows.groupby("participant")[["agreement", "left"]].mean())
        .assign(run=_longest_runs(trials["look"]))
        .join(people.set_index("participant")[["failed_checks", "excluded"]])
    )
    for participant, count, median, agreement, left, run, failed, excluded in table.itertuples():
        yield RaterQuality(
            participant, count, median, failed, _known(agreement), _known(left), run, bool(excluded)
        )


def _no_signs() -> pd.DataFrame:
    return pd.DataFrame(columns=["agreement", "left", "look"], dtype=float)


def _signs(answered: Answered) -> Iterator[pd.DataFrame]:
    """Per answer: its agreement, whether it went left, and a number for how it looked."""
    flags = answered.answers[["counts", "flipped", "seat"]]
    task = answered.experiment.task
    for index, (question, rows) in enumerate(by_question(task, answered.judgements)):
        if question not in task.own:
            continue
        counts, flipped, seats = (flags.loc[rows.index, name].to_numpy() for name in flags)
        values, agreement = rows["value"], agreement_on(question, rows).per_answer()
        if not counts.all():
            # Those who count are not held against those who do not.
            agreement[counts] = agreement_on(question, rows[counts]).per_answer()
        is_side = question.picks_side
        shown = np.where(flipped & is_side, 1 - values, values)
        if task.layout.is_ordered and index == 0:
            shown = _orders_as_shown(answered, rows, seats.tolist())
        # With random weights, two trials have the same sum only if all their answers match.
        weight = np.random.default_rng([index, is_side]).random()
        left = np.where(shown == 0.5, np.nan, 1 - shown) if is_side else np.nan
        signs = {"agreement": agreement, "left": left, "look": (shown + np.pi) * weight}
        yield pd.DataFrame(signs, index=rows.index)


def _orders_as_shown(answered: Answered, rows: pd.DataFrame, seats: Sequence[int]) -> Floats:
    """Whoever always takes the stimuli as they stand gives the same answer on the screen."""
    question = answered.experiment.task.questions[0]
    hidden = dict(zip(answered.items["item"].tolist(), answered.items["hidden"], strict=True))
    given = zip(rows["item"].tolist(), seats, rows["given"], strict=True)
    return np.array(
        [
            fingerprint(question.turned(value, inverse(hidden[item].as_shown(item, seat, False))))
            for item, seat, value in given
        ]
    )


def _longest_runs(looks: pd.Series) -> pd.Series:
    """A look of 0 is a trial without such an answer, which ends any run."""
    people = looks.index.get_level_values("participant").to_series(index=looks.index)
    starts = (looks != looks.shift()) | (people != people.shift()) | (looks == 0)
    return looks.groupby(starts.cumsum()).transform("size").groupby("participant").max()


def _known(value: float) -> float | None:
    return None if np.isnan(value) else value
