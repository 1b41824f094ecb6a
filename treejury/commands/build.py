"""`treejury build`: make a study's items and store them."""

import os
from pathlib import Path
from typing import Annotated

import typer

from core.plurals import many
from treejury.options import DatabaseOption
from treejury.terminal import notice, progress


def build(
    file: Annotated[Path, typer.Argument(metavar="STUDY.toml", help="The study file.")],
    workers: Annotated[
        int | None, typer.Option(min=1, help="Processes for a long build. [default: up to 4]")
    ] = None,
    fresh: Annotated[
        bool, typer.Option("--fresh", help="Build even if unchanged. Discards simulated answers.")
    ] = False,
    db: DatabaseOption = None,
) -> None:
    """Run the algorithms, and store the items that participants will see."""
    from db.database import Database
    from study.design.building import build_study
    from study.design.study_file import read_study_file

    workers = workers or min(os.cpu_count() or 1, 4)
    with progress() as say:
        result = build_study(
            Database(db), read_study_file(file), fresh=fresh, workers=workers, progress=say
        )
    for message in result.notices:
        notice(f"Changed: {message}." if result.action == "updated" else message)
    work = result.workload
    done = {"built": "Built {}", "updated": "Updated {}", "unchanged": "{} is unchanged"}
    print(
        f"{done[result.action].format(result.name)}: {work.items:,} items. "
        f"It needs {many(work.people, 'person', 'people')}, "
        f"for about {work.minutes} minutes each. Trials per person: {work.trials_each}."
    )
