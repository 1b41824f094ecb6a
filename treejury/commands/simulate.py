"""`treejury simulate`: try a study on simulated participants."""

from typing import Annotated

import typer

from core.plurals import many
from treejury.options import DatabaseOption, StudyName
from treejury.terminal import notice, progress


def simulate(
    name: StudyName,
    participants: Annotated[int, typer.Option(min=1, help="The most people to simulate.")],
    seed: Annotated[int, typer.Option(help="The same seed gives the same answers.")] = 0,
    favour: Annotated[
        list[str] | None,
        typer.Option(
            metavar="CONDITION", help="Make a condition truly better. Repeat it for more."
        ),
    ] = None,
    effect: Annotated[
        float, typer.Option(help="How much better, in points of a five-point scale.")
    ] = 1.0,
    dropout: Annotated[float, typer.Option(help="The share who leave midway, from 0 to 1.")] = 0.0,
    db: DatabaseOption = None,
) -> None:
    """Let simulated participants answer a study. They take no real participant's place."""
    from db.database import Database
    from study.fieldwork import simulation

    with progress() as say:
        count = simulation.simulate(
            Database(db), name, participants, seed, favour or (), effect, dropout, say
        )
    rest = " No work is left for more." if count < participants else ""
    print(f"{many(count, 'simulated participant')} took part in {name}.{rest}")
    if not count:
        notice(
            "To simulate afresh, build the study into another --db or, "
            "while nobody real has agreed to take part, again with --fresh."
        )
