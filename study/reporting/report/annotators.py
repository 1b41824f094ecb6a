"""Each person's accuracy on known answers, and the labels that they mix up."""

from collections.abc import Iterable, Mapping, Sequence

from study.analysis.findings.gold import MixUp
from study.analysis.findings.results import Accuracy
from study.reporting.report.cells import percent
from study.reporting.report.document import Table

_MOST_COLUMNS = 12


def accuracy_table(accuracies: Iterable[Accuracy]) -> Table:
    return Table(
        "accuracy",
        "Accuracy on the items whose answer you gave in a gold column.",
        ("Who", "Experiment", "Question", "Known items", "Right", "Accuracy"),
        [
            (a.name, a.experiment, a.question, a.known, a.right, percent(a.share))
            for a in accuracies
        ],
    )


def confusion_table(mix_ups: Sequence[MixUp], names: Mapping[int, str]) -> Table:
    """With a column for each person, unless they are a crowd."""
    people = names if len(names) <= _MOST_COLUMNS else {}
    return Table(
        "confusion",
        "How often each label was given in place of the gold one, and by whom. While an item has "
        "no gold label, each answer to it is held against the others.",
        ("Question", "Given", "In place of", "Times", *people.values()),
        [
            (m.question, m.given, m.in_place_of, m.by.total(), *(m.by[each] for each in people))
            for m in mix_ups
        ],
    )
