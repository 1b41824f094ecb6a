"""Copying a study, and deleting one or its trial run. Nothing is deleted without a backup."""

import time
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import tomlkit
from pydantic import TypeAdapter, ValidationError

from core.errors import InputError
from core.plurals import many
from db import erasure, items, looks, participants, places, rulings, studies
from db.backup import back_up, dated_path
from db.database import Database, Transaction
from db.studies import Provenance
from study.design.assignment.annotators import locked_study, seat, tokens_of
from study.design.assignment.dealing import deal, fill_pool
from study.model.section import Name
from study.model.stored import EXPERIMENT, SETTINGS
from study.model.studies import REAL, Study, load_study


def copy_study(database: Database, name: str, new_name: str) -> None:
    """The same items and settings, with nobody taking part yet. It needs none of the files."""
    try:
        TypeAdapter(Name).validate_python(new_name)
    except ValidationError:
        raise InputError(
            f'"{new_name}" cannot name a study. Use letters, digits, dots, hyphens and underscores.'
        ) from None
    with database.write() as tx:
        study, now = load_study(tx, name), time.time()
        if studies.named(tx, new_name):
            raise InputError(f'There is a study "{new_name}" already. Choose another name.')
        row, source = study.row, tomlkit.parse(study.row.source)
        source["name"] = new_name
        settings = SETTINGS.dump(study.settings.model_copy(update={"name": new_name}))
        made = (source.as_string(), settings, row.file_hashes, row.version, now, row.plan_hash)
        copy_id = studies.add(tx, new_name, Provenance(*made))
        definitions = {
            id_: EXPERIMENT.dump(replace(each, growth=()))
            for id_, each in study.experiments.items()
        }
        items.copy(tx, study.id, copy_id, definitions)
        copy = load_study(tx, new_name)
        seat(tx, copy, REAL)
        fill_pool(tx, copy, REAL)
        studies.log(tx, copy_id, now, f"it was copied from {name}")


def delete_study(database: Database, name: str) -> Path:
    """Returns the backup that still has it."""
    with database.read() as tx:
        load_study(tx, name)
    backup = _backed_up(database)
    with database.write() as tx:
        studies.remove(tx, locked_study(tx, name).id)
        erasure.note(tx)
    return backup


def discard_participants(database: Database, name: str, expected: int) -> Path:
    """Clears away a researcher's own trial run, and returns the backup that still has it."""

    def checked(tx: Transaction, study: Study) -> Study:
        if (found := participants.count(tx, study.id, REAL)) != expected:
            raise InputError(
                f'"{name}" has {many(found, "real participant")}, not {expected:,}, so nobody was '
                f"discarded. `treejury status {name}` lists them."
            )
        return study

    with database.read() as tx:
        checked(tx, load_study(tx, name))
    backup = _backed_up(database)
    with database.write() as tx:
        study = checked(tx, locked_study(tx, name))
        tokens = tokens_of(tx, study.id)
        participants.discard(tx, study.id, REAL)
        looks.clear(tx, study.id)
        rulings.clear(tx, study.id, REAL)
        if tokens:
            places.clear(tx, study.experiments, REAL)
            seat(tx, study, REAL, tokens)
        deal(tx, study, REAL)
        who = many(expected, "participant")
        studies.log(tx, study.id, time.time(), f"a trial run by {who} was discarded")
    return backup


def backup_bytes(database: Database) -> bytes:
    with TemporaryDirectory() as scratch:
        back_up(database, backup := Path(scratch, "backup.db"))
        return backup.read_bytes()


def _backed_up(database: Database) -> Path:
    backup = dated_path(database.file.parent if database.file else Path.cwd())
    back_up(database, backup)
    return backup
