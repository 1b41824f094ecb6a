"""`treejury pay-list`: whom to pay."""

from typing import Annotated

import typer

from core.errors import InputError
from treejury.options import DatabaseOption, StudyName
from treejury.terminal import notice


def pay_list(
    name: StudyName,
    erase: Annotated[
        bool, typer.Option("--erase", help="Erase every outside identifier, for good.")
    ] = False,
    approve: Annotated[
        bool, typer.Option("--approve", help="Print ids for Prolific's bulk approval box.")
    ] = False,
    bonus: Annotated[
        float | None, typer.Option(metavar="AMOUNT", help="Print lines for its bulk bonus box.")
    ] = None,
    outcome: Annotated[
        list[str] | None,
        typer.Option(help="Whom those list. Repeat it for more. [default: completed]"),
    ] = None,
    db: DatabaseOption = None,
) -> None:
    """Print, as CSV, each panel member's identifiers and how their visit ended."""
    from db import erasure
    from db.database import Database
    from study.fieldwork import pay

    database = Database(db)
    if erase + approve + (bonus is not None) > 1 or (erase and outcome):
        raise InputError("Give one of --approve, --bonus and --erase at a time.")
    if erase:
        print(f"Erased {pay.erase_pay_list(database, name)} identifiers.")
        if not database.finish_erasures():
            notice(erasure.PENDING)
    elif approve or outcome or bonus is not None:
        lines, others = pay.for_prolific(pay.payees(database, name), outcome or (), bonus)
        print(lines, end="")
        notice(*filter(None, [others]))
    else:
        print(pay.pay_list_csv(database, name), end="")
