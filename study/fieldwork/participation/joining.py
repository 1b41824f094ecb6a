"""From a link to a share of the work. Nothing is stored before consent."""

import math
import re
import secrets
import time
from collections.abc import Mapping, Sequence
from random import Random

from db import participants, pay_list, places, studies, trials
from db.database import Database, Transaction
from db.participants import INVITED, Participant
from db.pay_list import OutsideIds
from db.places import Arrangement, Place
from study.design.assignment.annotators import seat
from study.design.assignment.dealing import deal, fill_pool
from study.design.assignment.lineup import line_up
from study.design.assignment.shares import shares_of
from study.design.assignment.workload import annotators_minutes, minutes_for
from study.fieldwork.participation.leaving import idle_participants, lapse_idle
from study.fieldwork.participation.screens import End, Screen, Welcome, screen_of
from study.model.studies import REAL, Study, load_study, short_hash, study_of

Link = Mapping[str, str]
"""A URL's parameters: `study`, `token`, and a panel's identifiers."""

_PLAIN = re.compile(r"\w[\w.@+-]{0,199}")
_MTURK_PREVIEW = "ASSIGNMENT_ID_NOT_AVAILABLE"


class TurnedAwayError(Exception):
    def __init__(self, end: End) -> None:
        self.end = end


def new_token() -> str:
    return secrets.token_hex(16)


def arrive(database: Database, link: Link, remembered: Sequence[str] = ()) -> Screen:
    with database.read() as tx:
        met = recognise(tx, link, remembered)
        return met if isinstance(met, Welcome | End) else screen_of(tx, *met)


def recognise(
    tx: Transaction, link: Link, remembered: Sequence[str] = ()
) -> tuple[Participant, str] | Welcome | End:
    """A participant and their token, or a stranger's screen.

    `remembered` has the tokens with which this browser has taken part, in any study.
    """
    if participant := _holder(tx, link.get("token", "")):
        is_new = participant.state == INVITED
        return _welcome_annotator(tx, participant) if is_new else (participant, link["token"])
    study = _linked_study(tx, link)
    if study is None:
        return End(None, "bad_link")
    settings = study.settings
    is_anonymous = not link.get("token") and not _outside_ids(study, link)
    one_per_browser = is_anonymous and settings.entry == "link" and not settings.shared_computer
    try:
        earlier = _earlier_token(tx, study, link)
        if earlier and (member := participants.by_token(tx, earlier)):
            return member, member.token if member.token in remembered else earlier
        for token in remembered if one_per_browser else ():
            if (participant := _holder(tx, token)) and participant.study_id == study.id:
                return participant, token
        _check_entry(tx, study, link)
    except TurnedAwayError as refusal:
        return refusal.end
    share = _likely_share(tx, study)
    if not share:
        return End(settings, "full")
    return Welcome(settings, minutes_for(share, study.experiments, settings), one_per_browser)


def agree(database: Database, link: Link, token: str, consent_version: str) -> str | None:
    """Returns their token. There is none if the link does not ask for consent to that text."""
    with database.read() as tx:
        if not link.get("token") and _holder(tx, token):
            return token
        met = recognise(tx, link)
    if isinstance(met, Welcome) and met.consent_version == consent_version:
        return join(database, met.settings.name, token, link, met.settings.consent)
    return None


def join(
    database: Database,
    name: str,
    token: str,
    link: Link | None = None,
    consent: str | None = None,
    pool: str = REAL,
    now: float | None = None,
) -> str:
    """Records agreement to the `consent` text, assigns a share and returns its token.

    That is the token given, unless their panel id has been here before. It is safe to call twice.
    """
    link, now = link or {}, now or time.time()
    token = link.get("token") or token
    with database.write() as tx:
        if (study := load_study(tx, name)).settings.annotators:
            return _join_as_annotator(tx, study, token, consent, pool, now)
        study = load_study(tx, name, lock=True)
        if participants.by_token(tx, token):
            return token
        if pool == REAL:
            if earlier := _earlier_token(tx, study, link):
                return earlier
            _check_entry(tx, study, link)
        fill_pool(tx, study, pool)
        share, arrangements = _next_share(tx, study, pool, now)
        if share:
            consent = study.settings.consent if consent is None else consent
            participant_id = _enrol(tx, study, share, arrangements, token, consent, pool, now)
            if ids := _outside_ids(study, link):
                pay_list.add(tx, study.id, participant_id, ids)
            if study.settings.no_cap:  # So that the next person is never told that it is full.
                fill_pool(tx, study, pool)
            return token
    raise TurnedAwayError(End(study.settings, "full"))


def _welcome_annotator(tx: Transaction, annotator: Participant) -> Welcome | End:
    study = study_of(tx, studies.by_id(tx, annotator.study_id))
    if study.row.state != "open":
        return End(study.settings, study.row.state)
    if annotator.position > annotator.trial_count:
        return End(study.settings, "full")
    return Welcome(study.settings, annotators_minutes(study, annotator.trial_count))


def _join_as_annotator(
    tx: Transaction, study: Study, token: str, consent: str | None, pool: str, now: float
) -> str:
    """A simulated person stands in for the first annotator who has no stand-in yet."""
    annotator = participants.by_token(tx, token, lock=True)
    if annotator is None and pool != REAL:
        seat(tx, study, pool)
        team = participants.named(tx, study.id, pool, lock=True)
        annotator = next(
            (each for each in team if each.state == INVITED and each.trial_count), None
        )
    if annotator is None:
        raise TurnedAwayError(End(study.settings, "bad_link" if pool == REAL else "full"))
    if annotator.state == INVITED:
        studies.lock(tx, study.id)
        consent = study.settings.consent if consent is None else consent
        studies.keep_consent(tx, study.id, short_hash(consent), consent)
        agreed = {"consent_version": short_hash(consent), "consented_at": now, "last_seen_at": now}
        participants.change(tx, annotator.id, token=token, state="active", **agreed)
        trials.reach(tx, annotator.id, 1, now)
    return token


def _next_share(
    tx: Transaction, study: Study, pool: str, now: float
) -> tuple[list[Place], Mapping[int, Arrangement]]:
    """Nobody's places are given away while there is other work."""
    if not (share := places.next_share(tx, study.experiments, pool)):
        lapse_idle(tx, study, pool, now)
        deal(tx, study, pool)
        share = places.next_share(tx, study.experiments, pool)
    if share or study.settings.entry != "panel":
        return share, places.arrangements(tx, [place.id for place in share])
    # A panel sends someone as soon as a member gives up, and does not tell us which one did.
    for holder in participants.idle_since(tx, study.id, pool, math.inf, lock=True):
        if share := places.unfinished(tx, holder.id):
            return share, places.held_by(tx, holder.id)
    return [], {}


def _likely_share(tx: Transaction, study: Study) -> list[Place]:
    """What `_next_share` will find, as nearly as can be told without changing anything."""
    if share := places.next_share(tx, study.experiments, REAL):
        return share
    enough = 4 * study.settings.trials_per_participant
    left = places.free(tx, study.experiments, REAL, enough)
    for idle in idle_participants(tx, study, REAL, time.time()):
        left += places.unfinished(tx, idle.id) if len(left) < enough else []
    if left or study.settings.entry != "panel":
        return shares_of(study, left)[0] if left else []
    holders = participants.idle_since(tx, study.id, REAL, math.inf, lock=False)
    return next(filter(None, (places.unfinished(tx, holder.id) for holder in holders)), [])


def _enrol(
    tx: Transaction,
    study: Study,
    share: list[Place],
    arrangements: Mapping[int, Arrangement],
    token: str,
    consent: str,
    pool: str,
    now: float,
) -> int:
    studies.keep_consent(tx, study.id, short_hash(consent), consent)
    participant = participants.add(tx, study.id, pool, token, short_hash(consent), now)
    places.take(tx, participant.id, [place.id for place in share])
    random = Random(f"{study.settings.seed}/{pool}/{participant.number}")
    lineup = line_up(tx, study, share, arrangements, random)
    trials.add(tx, participant.id, lineup)
    trials.reach(tx, participant.id, 1, now)
    participants.change(tx, participant.id, trial_count=len(lineup))
    return participant.id


def _holder(tx: Transaction, token: str) -> Participant | None:
    return participants.by_token(tx, token) if _PLAIN.fullmatch(token) else None


def _linked_study(tx: Transaction, link: Link) -> Study | None:
    if token := link.get("token"):
        invited_to = participants.invited_to(tx, token) if _PLAIN.fullmatch(token) else None
        return study_of(tx, studies.by_id(tx, invited_to)) if invited_to else None
    names = studies.names(tx)
    name = link.get("study", _only_study(names))
    return load_study(tx, name) if name in names else None


def _only_study(names: list[str]) -> str:
    """Where the bare address leads. A guess among several could put answers in the wrong one."""
    own = [name for name in names if name.partition("-")[0] != "demo"] or names[:1]
    return own[0] if len(own) == 1 else ""


def _earlier_token(tx: Transaction, study: Study, link: Link) -> str | None:
    """A panel's member is one participant, however often and wherever they come back.

    Others may know their id, so it never leads to the token with which answers can be erased.
    """
    if _MTURK_PREVIEW in link.values():
        raise TurnedAwayError(End(study.settings, "preview"))
    ids = _outside_ids(study, link)
    for payee in pay_list.payees(tx, study.id, ids.outside_id) if ids else ():
        if payee.resume_token is None:
            raise TurnedAwayError(End(study.settings, "withdrawn", earned=payee.state))
        return payee.resume_token
    return None


def _check_entry(tx: Transaction, study: Study, link: Link) -> None:
    if token := link.get("token"):
        admitted = participants.invited_to(tx, token) == study.id
    elif study.settings.entry == "panel":
        admitted = _outside_ids(study, link) is not None
    else:
        admitted = study.settings.entry == "link"
    if not admitted:
        raise TurnedAwayError(End(study.settings, "bad_link"))
    if study.row.state != "open":
        raise TurnedAwayError(End(study.settings, study.row.state))


def _outside_ids(study: Study, link: Link) -> OutsideIds | None:
    panel = study.settings.panel
    values = (link.get(key, "").strip() for key in (panel.participant, panel.study, panel.session))
    ids = OutsideIds(*(value if _PLAIN.fullmatch(value) else "" for value in values))
    return ids if ids.outside_id else None
