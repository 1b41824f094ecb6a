"""`treejury power`: whether a study is large enough, before anyone is paid to take it."""

import math
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from core.errors import InputError
from treejury.options import AsJson, DatabaseOption
from treejury.terminal import notice, print_json, progress

if TYPE_CHECKING:
    from study.analysis.power import Power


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
    hourly_rate: Annotated[
        float | None, typer.Option(metavar="PAY", help="What you pay for an hour, to get the cost.")
    ] = None,
    seed: Annotated[int, typer.Option(min=0, help="The same seed gives the same figures.")] = 0,
    as_json: AsJson = False,
    db: DatabaseOption = None,
) -> None:
    """Work out the chance of finding a difference, and the people and queries needed for 80%."""
    from db.database import Database
    from study.analysis.collected import collect
    from study.analysis.power import advice, power_of_file
    from study.design.study_file import read_study_file
    from study.model.names import names_of

    if hourly_rate is not None and not 0 < hourly_rate < math.inf:
        raise InputError(f"--hourly-rate takes an amount above 0, not {hourly_rate:g}.")
    study, differences = read_study_file(file), dict(map(_named_number, difference or ()))
    answers = collect(Database(db), pilot, simulated) if pilot else None
    with progress() as say:
        powers = power_of_file(study, differences, answers, seed, say)
    if assumed := dict.fromkeys(each.experiment for each in powers if not each.from_pilot):
        remedy = "The pilot has too few answers to them." if pilot else "--pilot gives real ones."
        notice(f"The variances of {', '.join(assumed)} are those of simulated people. {remedy}")
    if as_json:
        print_json({"comparisons": [_as_json(each, hourly_rate) for each in powers]})
        return
    size = powers[0].size
    pay = f" Pay: {size.hours * hourly_rate:,.2f}." if hourly_rate else ""
    print(
        f"People: {size.people:,}. Raters per item: {size.raters_per_item:,}. "
        f"Hours in all: {size.hours:,.1f}.{pay}"
    )
    kinds = {each.label: each.kind for each in study.experiments}
    for each in powers:
        a, b = names_of(
            kinds[each.experiment], (each.a, each.b), study.settings.method_names
        ).values()
        alone = f" ({each.power:.0%} before Holm's correction)"
        alone = alone if each.power != each.power_after_holm else ""
        print(
            f"\n{each.experiment}, {each.measure}: {a} against {b}\n"
            f"  Power to find a difference of {each.difference:g}: {each.power_after_holm:.0%}"
            f"{alone}.\n  {advice(each, hourly_rate)}"
        )


def _as_json(power: "Power", hourly_rate: float | None) -> dict[str, Any]:
    from study.analysis.power import advice

    plain: dict[str, Any] = asdict(power) | {"advice": advice(power, hourly_rate)}
    for need in filter(None, map(plain.get, ("size", "by_people", "by_queries", "cheapest"))):
        need["cost"] = hourly_rate and need["hours"] * hourly_rate
    return plain


def _named_number(written: str) -> tuple[str, float]:
    measure, _, number = written.rpartition("=")
    try:
        return measure.strip(), float(number)
    except ValueError:
        raise InputError(
            f'--difference: "{number}" is not a number. Write it as 0.3, or as ndcg=0.02.'
        ) from None
