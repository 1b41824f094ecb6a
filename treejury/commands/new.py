"""`treejury new` and `schema`: a study file to start from, and help with editing it."""

import re
import shutil
from pathlib import Path
from typing import Annotated

import typer

from core.errors import InputError

SAMPLES = Path(__file__).parents[1] / "demo"
_DATA = ("films.tsv", "courses.xml")
_SCHEMA = "study.schema.json"


def new(folder: Annotated[Path, typer.Argument(help="Where to write the study.")]) -> None:
    """Write a commented study file, with sample data, that builds as it is."""
    from study.design.study_file.schema import json_schema

    for taken in filter(Path.exists, (folder / name for name in ("study.toml", *_DATA))):
        raise InputError(f"{taken} exists already, and is left as it is. Name another folder.")
    name = re.sub(r"[^\w.-]+", "-", folder.resolve().name).strip(".-")[:80] or "study"
    template = (SAMPLES / "new_study.toml").read_text("utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    for file in _DATA:
        shutil.copyfile(SAMPLES / file, folder / file)
    (folder / _SCHEMA).write_text(json_schema(), "utf-8")
    study_file = folder / "study.toml"
    study_file.write_text(template.replace("{name}", name), "utf-8")
    print(f"Wrote {study_file}. Edit it, or try it as it is:\n  treejury build {study_file}")


def schema() -> None:
    """Print the study file's JSON Schema, for an editor."""
    from study.design.study_file.schema import json_schema

    print(json_schema(), end="")
