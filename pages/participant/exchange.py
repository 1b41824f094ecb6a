"""One round trip: a browser hands in its outbox, and gets receipts and the screens ahead."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Annotated, Any

from pydantic import BaseModel, Field

from db.database import Database
from db.trials import Timing
from pages.participant.screens import Json, note, screen_json, study_json
from study.fieldwork import participation
from study.fieldwork.participation import End, Entry, Outlook, TurnedAwayError, annotating
from study.model.questions.question import InvalidAnswerError
from study.model.wording import Wording

_ENOUGH_CHARACTERS = 150_000
"""Further screens wait for the next reply, so that large images do not hold up the first."""

_Token = Annotated[str, Field(pattern=r"^[\w.@+-]{1,200}$")]
_Position = Annotated[int, Field(ge=1, lt=2**31)]
_Seconds = Annotated[float, Field(ge=0, le=1e9)]


class _Entry(BaseModel):
    id: str
    token: _Token
    screen: str
    position: _Position
    given: dict[str, str]
    seconds: _Seconds
    hidden_seconds: _Seconds


class _Agreement(BaseModel):
    token: str = Field(pattern=r"^[0-9a-f]{32}$")
    consent: str


class _Listing(BaseModel):
    which: annotating.Which
    first: _Position


class Request(BaseModel):
    """As static/visit.js makes it."""

    preview: str = ""
    link: dict[str, str]
    remembered: list[str] = Field([], max_length=50)
    entries: list[_Entry] = []
    known: list[str] = []
    at: _Position | None = None
    before: _Position | None = None
    onward: _Position = 1
    listing: _Listing | None = None
    agree: _Agreement | None = None
    withdraw: bool = False

    @classmethod
    def read(cls, body: bytes) -> "Request":
        """Half an emoji is valid JSON, but no valid text."""
        whole = json.dumps(json.loads(body), ensure_ascii=False).encode(errors="replace")
        return cls.model_validate_json(whole)


def exchange(database: Database | None, request: Request) -> Json:
    """Its keys are those of `Reply` in static/types.js."""
    if database is None or not database.exists:
        return _reply(Outlook.of(End(None, "bad_link")), {}, request.known)
    if listing := request.listing:
        token = request.link.get("token", "")
        listed = annotating.listed_items(database, token, listing.which, listing.first)
        page = [asdict(each) for each in listed[: annotating.PAGE]]
        return {"order": [], "items": page, "more_items": len(listed) > len(page)}
    receipts = _deliver(database, request.entries)
    return _reply(_outlook(database, request), receipts, request.known)


def _deliver(database: Database, entries: Sequence[_Entry]) -> dict[str, Any]:
    """Stops at a refusal: the entries behind it must wait until that is put right."""
    receipts: dict[str, Any] = {}
    for each in entries:
        timing = Timing(each.seconds, each.hidden_seconds)
        try:
            entry = Entry(each.token, each.screen, each.position, each.given, timing)
            receipts[each.id] = participation.deliver(database, entry)
        except InvalidAnswerError as refusal:
            return receipts | {each.id: refusal}
    return receipts


def _outlook(database: Database, request: Request) -> Outlook:
    link = request.link
    if request.withdraw:
        participation.withdraw(database, link.get("token", ""))
    if agreed := request.agree:
        try:
            token = participation.agree(database, link, agreed.token, agreed.consent)
        except TurnedAwayError as refusal:
            return Outlook.of(refusal.end)
        link = link | {"token": token} if token else link
    return participation.look_ahead(
        database,
        link,
        request.remembered,
        request.known,
        request.at,
        request.before,
        request.onward,
    )


def _reply(outlook: Outlook, receipts: dict[str, Any], known: Sequence[str]) -> Json:
    order, screens, size = [], [], 0
    for screen in outlook.screens:
        id_ = screen if isinstance(screen, str) else screen.id
        if not isinstance(screen, str) and id_ not in known:
            if size > _ENOUGH_CHARACTERS:
                break
            screens.append(screen_json(screen))
            size += len(screens[-1]["item"])
        order.append(id_)
    wording = outlook.settings.wording if outlook.settings else Wording()
    first = outlook.screens[0]
    return {
        "receipts": {
            id_: _receipt(receipt, wording)
            for id_, receipt in receipts.items()
            if receipt != "early"
        },
        "study": None if known else study_json(outlook.settings),
        "token": outlook.token,
        "order": order,
        "screens": screens,
        "more": len(order) < len(outlook.screens),
        "at": outlook.at,
        "count": outlook.count,
        "answered": outlook.answered,
        "earliest": outlook.earliest,
        "may_erase": outlook.may_erase,
        "may_join_again": isinstance(first, End)
        and first.outcome == "withdrawn"
        and not first.earned,
    }


def _receipt(receipt: str | InvalidAnswerError, wording: Wording) -> Json:
    if isinstance(receipt, InvalidAnswerError):
        return {"refused": True, "note": note(str(receipt), "problem")}
    notes = {"found": note(wording.found, "good"), "superseded": note(wording.superseded)}
    return {"refused": False, "note": notes.get(receipt)}
