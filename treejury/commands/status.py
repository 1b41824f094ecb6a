"""`treejury status`: how far the studies have got."""

from typing import TYPE_CHECKING, Annotated

import typer

from treejury.options import DatabaseOption, Simulated
from treejury.terminal import print_table

if TYPE_CHECKING:
    from study.fieldwork.progress import Progress


def status(
    name: Annotated[str | None, typer.Argument(help="A study, to see it in detail.")] = None,
    simulated: Simulated = False,
    db: DatabaseOption = None,
) -> None:
    """Show the progress of every study, or of one in detail."""
    from db import erasure
    from db.database import Database
    from study.fieldwork.progress import progress_of
    from study.model.studies import study_names

    database = Database(db)
    names = [name] if name else study_names(database)
    if not names:
        print(f"There is no study in {database.name}. Start one with `treejury new FOLDER`.")
    for each in names:
        real, of_simulated = (progress_of(database, each, pool) for pool in (False, True))
        print(f"{each} ({real.study.row.state}): {_summary(real)}")
        if of_simulated.people:
            print(f"  simulated: {_summary(of_simulated)}")
        if name:
            _print_details(of_simulated if simulated else real, "Simulated " if simulated else "")
    if names and not database.finish_erasures():
        print(erasure.PENDING)


def _summary(progress: "Progress") -> str:
    people = ", ".join(f"{count} {status}" for status, count in progress.statuses.items())
    return f"{progress.answered:,} of {progress.needed:,} answers; {people or 'nobody yet'}"


def _print_details(progress: "Progress", pool: str) -> None:
    from study.model.times import minute

    print()
    print_table(
        [f"{pool}experiment".capitalize(), "Items", "Answers", "Needed", "Under way"],
        [(c.experiment, c.items, c.answered, c.needed, c.under_way) for c in progress.coverage],
    )
    if progress.people:
        print()
        print_table(
            [f"{pool}participant".capitalize(), "Status", "Answered", "Failed checks", "Excluded"],
            [
                (p.label, p.status, f"{p.answered} of {p.trials}", p.failed_checks, p.excluded)
                for p in progress.people
            ],
        )
    if progress.changes:
        print()
        print_table(["When", "Change"], [(minute(at), what) for at, what in progress.changes])
