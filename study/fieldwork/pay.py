"""The pay list: each panel member's identifiers, and how their visit ended."""

import time
from collections import Counter
from collections.abc import Collection

from core.errors import InputError, suggest
from core.plurals import many
from db import erasure, pay_list, studies
from db.database import Database
from db.pay_list import Payee
from study.fieldwork.participation.screens import COMPLETED, FINISHED, UNDER_WAY
from study.model.studies import load_study

OUTCOMES = (*FINISHED, "screened_out", "unfinished", "withdrawn")


def payees(database: Database, name: str) -> list[Payee]:
    with database.read() as tx:
        return pay_list.payees(tx, load_study(tx, name).id)


def pay_list_csv(database: Database, name: str) -> str:
    """No cell needs quoting: an identifier is only ever stored if it is a plain word."""
    rows = [("id", "study_id", "session_id", "outcome")]
    for payee in payees(database, name):
        rows.append((payee.outside_id, payee.outside_study, payee.outside_session, _outcome(payee)))
    return "".join(",".join(row) + "\n" for row in rows)


def for_prolific(
    everyone: Collection[Payee], outcomes: Collection[str] = (), bonus: float | None = None
) -> tuple[str, str]:
    """Lines for its bulk approval or bulk bonus box, and a notice of who is not on them."""
    outcomes = outcomes or [COMPLETED]
    for outcome in outcomes:
        if outcome not in OUTCOMES:
            raise InputError(f'There is no outcome "{outcome}". {suggest(outcome, OUTCOMES)}')
    if bonus is not None and not 0.01 <= bonus < 10**6:
        raise InputError("Give the bonus in your account's currency, such as 0.50.")
    amount = "" if bonus is None else f",{bonus:.2f}"
    lines = "".join(f"{p.outside_id}{amount}\n" for p in everyone if _outcome(p) in outcomes)
    others = Counter(_outcome(payee) for payee in everyone if _outcome(payee) not in outcomes)
    listed = ", ".join(
        f"{outcome} ({many(n, 'person', 'people')})" for outcome, n in others.items()
    )
    return lines, listed and f"Not listed, and for you to decide on: {listed}."


def erase_pay_list(database: Database, name: str) -> int:
    with database.write() as tx:
        study = load_study(tx, name, lock=True)
        studies.log(tx, study.id, time.time(), "the pay list was erased")
        erasure.note(tx)
        return pay_list.erase(tx, study.id)


def _outcome(payee: Payee) -> str:
    return "unfinished" if payee.state in UNDER_WAY else payee.state
