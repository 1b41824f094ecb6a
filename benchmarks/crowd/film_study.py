"""The study that the crowd answers: real items of five kinds, from the demo's film graph."""

from pathlib import Path

from db.database import Database
from study.design.building import build_study
from study.design.study_file import parse_study_file
from treejury.commands.new import SAMPLES

NAME = "crowd"


def build_film_study(location: str | Path, raters: int, trials: int = 40) -> None:
    source = (
        (SAMPLES / "new_study.toml")
        .read_text("utf-8")
        .replace("{name}", NAME)
        .replace("raters_per_item = 5", f"raters_per_item = {raters}")
        .replace("trials_per_participant = 40", f"trials_per_participant = {trials}")
    )
    database = Database(location)
    build_study(database, parse_study_file(source, SAMPLES / "study.toml"))
    database.close()
