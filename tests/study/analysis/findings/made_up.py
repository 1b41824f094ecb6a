"""Tiny studies of texts, and answers to them that a test dictates."""

from dataclasses import replace

from db.database import Database
from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.design.building import build_study
from study.design.study_file import read_study_file
from study.fieldwork import participation
from study.fieldwork.participation import Instructions, Trial


def built(folder, kind, rows, top="", keys="", raters=3):
    """The study is called "s". `rows` are the lines of its items file."""
    (folder / "items.csv").write_text("\n".join(rows), encoding="utf-8")
    (folder / "study.toml").write_text(
        f'name = "s"\nraters_per_item = {raters}\n{top}\n'
        f'[[experiments]]\nkind = "{kind}"\nitems = "items.csv"\n{keys}\n',
        encoding="utf-8",
    )
    database = Database(folder / "s.db")
    build_study(database, read_study_file(folder))
    return database


def texts(queries=3, conditions="xy"):
    """Each text is its condition and the number of its query, such as "x2"."""
    return [
        "query,condition,text",
        *(f"q{q},{c},{c}{q}" for q in range(queries) for c in conditions),
    ]


def take_part(database, give, now=1000.0, seconds=5, leave_after=None):
    """`give` gets the texts in the order shown, and returns the first question's value, or all."""
    token = participation.join(database, "s", participation.new_token(), now=now)
    while isinstance(seen := participation.current_screen(database, token), Instructions | Trial):
        if leave_after is not None and seen.position > leave_after:
            break
        if isinstance(seen, Instructions):
            participation.begin(database, seen, now)
            continue
        now += seconds
        given = give(*(stimulus.text for stimulus in seen.content.stimuli))
        given = given if isinstance(given, dict) else {seen.questions[0].key: str(given)}
        participation.answer(database, seen, given, now)
    return token


def found(database, **options):
    return findings_of(collect(database, "s"), **options)


def with_answers(collected, chosen):
    return replace(collected, answers=collected.answers[chosen])
