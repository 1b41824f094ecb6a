"""Disagreements and flags as a table, with each answer by name."""

from collections.abc import Mapping, Sequence

from db.rulings import Ruling
from study.fieldwork.participation.annotating import snippet_of
from study.fieldwork.ruling import FLAGS
from study.model.tasks.answers import CANNOT_JUDGE, Given
from study.reporting.report import Table
from study.reporting.review.disputes import Case, Disputed


def cases_table(
    cases: Sequence[Case], items: Mapping[int, Disputed], ruled: Mapping[Case, Ruling], first: int
) -> Table:
    def row(number: int, item: Disputed, key: str) -> tuple[str, ...]:
        asked = key or next(iter(item.questions), FLAGS)
        made = ruled.get((item.number, key))
        return (
            f"{number:,}",
            item.name,
            snippet_of(item.content),
            asked,
            "\n".join(f"{who}: {_said(item, asked, answer)}" for who, answer in item.answers),
            "\n".join(f"{flag.name}: {flag.note}" for flag in item.flags),
            item.in_words(key, made.value) if made else "",
        )

    rows = [row(number, items[item], key) for number, (item, key) in enumerate(cases, first)]
    names = ("No.", "Id", "Item", "Question", "Answers", "Flags", "Ruling")
    columns = zip(names, zip(*rows, strict=True), strict=True)
    header, cells = zip(*(column for column in columns if any(column[1])), strict=True)
    return Table(
        "cases", "This item, and those that follow it.", header, list(zip(*cells, strict=True))
    )


def _said(item: Disputed, key: str, answer: Given) -> str:
    """With whatever they wrote."""
    if CANNOT_JUDGE in answer:
        return f"(cannot judge) {answer[CANNOT_JUDGE]}"
    written = (f"“{text}”" for each, text in answer.items() if each not in item.questions)
    return " ".join((item.in_words(key, answer[key]) if key in answer else "–", *written))
