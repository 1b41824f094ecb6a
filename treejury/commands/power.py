"""`treejury power`: whether a study is large enough, before anyone is paid to take it."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from core.errors import InputError
from treejury.options import AsJson, DatabaseOption
from treejury.terminal import notice, print_json, progress


def power(
    file: Annotated[Path, typer.Argument(metavar="STUDY.toml", help="The study file.")],
    difference: Annotated[
        list[str] | None,
        typer.Option(
            metavar="[MEASURE=]NUMBER",
            help="The true difference to find, in the measure's own units. Repeat it for each "
            "measure. [default: half a standard deviation]",
        ),
    ] = None,
    pilot: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="A study in the database to take the variances from."),
    ] = None,
    simulated: Annotated[
        bool, typer.Option("--simulated", help="Use the pilot's simulated answers.")
    ] = False,
    seed: Annotated[int, typer.Option(min=0, help="The same seed gives the same figures.")] = 0,
    as_json: AsJson = False,
    db: DatabaseOption = None,
) -> None:
    """Work out the chance of finding a difference, and the people and queries needed for 80%."""
    from db.database import Database
    from study.analysis.collected import collect
    from study.analysis.power import advice, power_of_file
    from study.design.study_file import read_study_file

    study, differences = read_study_file(file), dict(map(_named_number, difference or ()))
    answers = collect(Database(db), pilot, simulated) if pilot else None
    with progress() as say:
        powers = power_of_file(study, differences, answers, seed, say)
    if assumed := dict.fromkeys(each.experiment for each in powers if not each.from_pilot):
        remedy = "The pilot has too few answers to them." if pilot else "--pilot gives real ones."
        notice(f"The variances of {', '.join(assumed)} are those of simulated people. {remedy}")
    if as_json:
        print_json({"comparisons": [asdict(each) | {"advice": advice(each)} for each in powers]})
        return
    size = powers[0].size
    print(f"People: {size.people:,}. Raters per item: {size.raters_per_item:,}.")
    for each in powers:
        alone = f" ({each.power:.0%} before Holm's correction)"
        print(
            f"\n{each.experiment}, {each.measure}: {each.a} against {each.b}\n"
            f"  Power to find a difference of {each.difference:g}: {each.power_after_holm:.0%}"
            f"{alone if each.power != each.power_after_holm else ''}.\n  {advice(each)}"
        )


def _named_number(written: str) -> tuple[str, float]:
    measure, _, number = written.rpartition("=")
    try:
        return measure.strip(), float(number)
    except ValueError:
        raise InputError(
            f'--difference: "{number}" is not a number. Write it as 0.3, or as ndcg=0.02.'
        ) from None
