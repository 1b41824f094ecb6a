"""`treejury pay-list`: whom to pay."""

from typing import Annotated

import typer

from treejury.options import DatabaseOption, StudyName


def pay_list(
    name: StudyName,
    erase: Annotated[
        bool, typer.Option("--erase", help="Erase every outside identifier, for good.")
    ] = False,
    db: DatabaseOption = None,
) -> None:
    """Print, as CSV, each panel member's identifiers and how their visit ended."""
    from db.database import Database
    from study import running

    if erase:
        print(f"Erased {running.erase_pay_list(Database(db), name)} identifiers.")
    else:
        print(running.pay_list_csv(Database(db), name), end="")
