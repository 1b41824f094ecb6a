"""`treejury links` and `hand-over`: leading a team of annotators."""

import json
from typing import Annotated

import typer

from treejury.options import AddressOption, AsJson, DatabaseOption, StudyName


def links(
    name: StudyName,
    url: AddressOption = "",
    replace: Annotated[
        str | None, typer.Option(metavar="ANNOTATOR", help="Give them a new link, and end the old.")
    ] = None,
    as_json: AsJson = False,
    db: DatabaseOption = None,
) -> None:
    """Print each annotator's own link."""
    from db.database import Database
    from study.fieldwork import team
    from treejury.server import token_link

    database, link = Database(db), token_link(url)
    if replace:
        team.replace_link(database, name, replace)
    found = {who: link + token for who, token in team.tokens(database, name).items()}
    lines = "\n".join(f"{who}\t{link}" for who, link in found.items())
    print(json.dumps(found, ensure_ascii=False, indent=2) if as_json else lines)


def hand_over(
    name: StudyName,
    annotator: Annotated[str, typer.Argument(help="Whose remaining work.")],
    to: Annotated[
        list[str] | None,
        typer.Option(help="Who gets it. Repeat it for more. [default: all others]"),
    ] = None,
    db: DatabaseOption = None,
) -> None:
    """Give an annotator's unanswered items to others. Their answers stay."""
    from db.database import Database
    from study.fieldwork import team

    print(f"{team.hand_over(Database(db), name, annotator, to or ())}.")
