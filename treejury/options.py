"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
GraphFiles = Annotated[
    list[Path], typer.Option("--graph", "-g", help="A graph file. Repeat it for each file.")
]
