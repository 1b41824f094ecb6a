"""`treejury export`: write a study's data as files."""

from pathlib import Path
from typing import Annotated

import typer

from treejury.options import DatabaseOption, Simulated, StudyName
from treejury.terminal import notice


def export(
    name: StudyName,
    out: Annotated[Path, typer.Option(metavar="FOLDER", help="Where to write the files.")],
    simulated: Simulated = False,
    outside_ids: Annotated[
        bool, typer.Option("--outside-ids", help="Add a panel's identifiers to participants.csv.")
    ] = False,
    db: DatabaseOption = None,
) -> None:
    """Write answers.csv and the files that explain it."""
    from db.database import Database
    from study.reporting.export import export_files, write_export

    files = export_files(Database(db), name, simulated, outside_ids)
    write_export(files, out)
    what = "simulated answers" if simulated else "answers"
    print(f"Wrote the {what} of {name} to {out}: {len(files)} files. codebook.txt explains them.")
    if not simulated and files["answers.csv"].count(b"\n") == 1:
        notice("There are no real answers. For simulated ones, add --simulated.")
