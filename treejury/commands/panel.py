"""`treejury invite` and `pay-list`: admitting people one by one, and paying them."""

from typing import Annotated

import typer

from core.errors import InputError
from treejury.options import AddressOption, DatabaseOption, StudyName
from treejury.terminal import notice


def invite(
    name: StudyName,
    count: Annotated[int, typer.Option(min=1, max=10_000, help="How many links.")] = 1,
    url: AddressOption = "",
    db: DatabaseOption = None,
) -> None:
    """Print links that each admit one person."""
    from db.database import Database
    from study.fieldwork import running
    from study.model.studies import load_study
    from treejury.server import token_link

    database, link = Database(db), token_link(url)
    for token in running.invite(database, name, count):
        print(link + token)
    with database.read() as tx:
        if load_study(tx, name).settings.entry == "link":
            notice('Its plain link admits anyone too. To stop that, set entry = "invitation".')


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
