"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
GraphFiles = Annotated[
    list[Path],
    typer.Option("--graph", "-g", help="A graph file, or a study file. Repeat it for each file."),
]
DataName = Annotated[
    str | None, typer.Option("--data", metavar="NAME", help="Which [data.NAME] of the study file.")
]
DotFolder = Annotated[
    Path | None, typer.Option("--dot", metavar="FOLDER", help="Save the drawings here, as DOT.")
]
DatabaseOption = Annotated[
    str | None,
    typer.Option("--db", help="A SQLite file or a PostgreSQL URL. [default: treejury.db]"),
]
Simulated = Annotated[
    bool, typer.Option("--simulated", help="Use the simulated participants, not the real ones.")
]
StudyName = Annotated[str, typer.Argument(metavar="NAME", help="The study's name.")]
Host = Annotated[str, typer.Option(help="The address to listen on; 0.0.0.0 for other devices.")]
Port = Annotated[int, typer.Option(min=1, max=65535, help="The port to listen on.")]
AddressOption = Annotated[
    str, typer.Option("--url", help="The app's address. [default: as `serve` prints]")
]
