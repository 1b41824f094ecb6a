"""How far raters agree on a question, by the statistic that its `level` names."""

from dataclasses import dataclass
from typing import Protocol

import pandas as pd

from study.analysis.stats import Alpha, Level, agreement_with_others, krippendorff_alpha
from study.analysis.stats.scores import Codes, Floats
from study.analysis.stats.sets import Overlap, SetAgreement
from study.model.questions import Question


class Statistic(Protocol):
    def alpha(self) -> Alpha: ...

    def per_answer(self) -> Floats:
        """Each answer's agreement with the others to its item, or NaN."""


def agreement_on(question: Question, judgements: pd.DataFrame) -> Statistic:
    items, level = judgements["item"].to_numpy(), question.level
    if level in ("nominal", "ordinal", "interval"):
        return _OnALine(items, judgements["value"], level)
    values, distinct = pd.factorize(judgements["given"])
    sets = [question.units(value) for value in distinct]
    if level == "masi":
        return SetAgreement(items, values, sets)
    return Overlap(items, values, sets, level)


@dataclass(frozen=True)
class _OnALine:
    items: Codes
    values: pd.Series
    level: Level

    def alpha(self) -> Alpha:
        return krippendorff_alpha(self.items, self.values, self.level)

    def per_answer(self) -> Floats:
        return agreement_with_others(self.items, self.values, self.level)
