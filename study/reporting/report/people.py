"""Who took part, who was excluded, and how carefully each answered."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from core.plurals import many
from study.analysis.findings.gold import MixUp
from study.analysis.findings.results import Accuracy, Exclusion, StudyFindings
from study.reporting.report.cells import number, percent
from study.reporting.report.document import Part, Section, Table, Text, folded, has_content

_MOST_COLUMNS = 12


def turnout(findings: StudyFindings) -> str:
    if not findings.started:
        return "Nobody has taken part yet."
    who = ("simulated participant", "") if findings.simulated else ("person", "people")
    excluded = len(findings.exclusions)
    return (
        f"{many(findings.started, *who)} started, {findings.finished:,} finished and "
        f"{excluded:,} {'was' if excluded == 1 else 'were'} excluded."
    )


def participants_section(findings: StudyFindings) -> Section:
    parts: list[Part] = [Text(turnout(findings))]
    if findings.surplus:
        fate = "included" if findings.surplus_included else "left out"
        parts.append(
            Text(
                "Surplus answers, given in a place that has since gone to someone else, are "
                f"{fate}: {findings.surplus:,} in all."
            )
        )
    by_rule = [each for each in findings.exclusions if not each.by_hand]
    if counts := Counter(each.reason for each in by_rule).most_common():
        listed = "; ".join(f"{count:,} {reason}" for reason, count in counts)
        parts.append(Text(f"Excluded by rule: {listed}."))
    parts.append(_excluded("by hand", [each for each in findings.exclusions if each.by_hand]))
    parts += folded("Excluded by rule", _excluded("by rule", by_rule))
    parts.append(accuracy_table(findings.accuracy))
    parts += folded("Each rater", raters_table(findings))
    return Section("Participants", tuple(filter(has_content, parts)))


def _excluded(how: str, exclusions: Sequence[Exclusion]) -> Table:
    rows = [(str(each.participant), each.reason) for each in exclusions]
    return Table(f"excluded {how}", f"Who was excluded {how}.", ("Participant", "Reason"), rows)


def raters_table(findings: StudyFindings) -> Table:
    return Table(
        "raters",
        "Agreement is with the others on the same items: 1 is perfect and 0 is chance. Left is "
        "the share of choices that went to the left side. A run is a series of equal answers.",
        (
            *("Participant", "Answers", "Median seconds", "Failed checks"),
            *("Agreement", "Left", "Longest run", "Excluded"),
        ),
        [
            (
                str(each.participant),
                each.answers,
                number(each.median_seconds, 1),
                each.failed_checks,
                number(each.agreement),
                percent(each.left_share),
                each.longest_run,
                "yes" if each.excluded else "no",
            )
            for each in findings.raters
        ],
    )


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
