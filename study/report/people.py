"""Who took part, who was excluded, and how carefully each answered."""

from study.findings.results import StudyFindings
from study.report.cells import many, number, percent
from study.report.document import Section, Table, Text, folded, has_content


def turnout(findings: StudyFindings) -> str:
    who = ("simulated participant", "") if findings.simulated else ("person", "people")
    excluded = len(findings.exclusions)
    return (
        f"{many(findings.started, *who)} started, {findings.finished:,} finished and "
        f"{excluded:,} {'was' if excluded == 1 else 'were'} excluded."
    )


def participants_section(findings: StudyFindings) -> Section:
    parts = [Text(turnout(findings))]
    if findings.surplus:
        fate = "included" if findings.surplus_included else "left out"
        parts.append(
            Text(
                f"Surplus answers, given in a place that has since gone to someone else, are "
                f"{fate}: {findings.surplus:,} in all."
            )
        )
    exclusions = Table(
        "exclusions",
        "Who was excluded, and why.",
        ("Participant", "Excluded", "Reason"),
        [
            (str(each.participant), "by hand" if each.by_hand else "by rule", each.reason)
            for each in sorted(findings.exclusions, key=lambda each: not each.by_hand)
        ],
    )
    detail = folded("Each rater", _raters(findings))
    return Section("Participants", tuple(filter(has_content, (*parts, exclusions, *detail))))


def _raters(findings: StudyFindings) -> Table:
    return Table(
        "raters",
        "Agreement is with the others on the same items: 1 is perfect and 0 is chance. Left is "
        "the share of choices that went to the left side. A run is one answer given in a row.",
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
