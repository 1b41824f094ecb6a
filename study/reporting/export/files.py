"""Every file of an export."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from core.errors import InputError
from db import flags, reason_tags, studies
from db.database import Database
from db.pay_list import Payee
from study.analysis.collected import Collected, collect, contents_of, earlier_answers_of
from study.fieldwork.pay import payees
from study.model.studies import pool_of
from study.reporting.export import columns
from study.reporting.export.codebook import TITLE, codebook
from study.reporting.export.gold import confusion_table, flags_table, gold_files
from study.reporting.export.shown import large_parts
from study.reporting.export.spreadsheet import csv_bytes
from study.reporting.export.tables import (
    answers_table,
    earlier_answers_table,
    items_table,
    laid_out,
    participants_table,
    steps_table,
)
from study.reporting.export.trec import trec_files

CODEBOOK = "codebook.txt"


def export_files(
    database: Database, name: str, simulated: bool = False, outside_ids: bool = False
) -> dict[str, bytes]:
    """By file name. No name has a folder in it."""
    collected = collect(database, name, simulated)
    contents = contents_of(database, collected)
    identified = payees_of(database, collected) if outside_ids else None
    tables = {
        "answers.csv": answers_table(collected, contents),
        "items.csv": items_table(collected, contents),
        "participants.csv": participants_table(collected, identified),
        "consents.csv": _consents(database, collected),
        "steps.csv": steps_table(collected),
    }
    if len(earlier := earlier_answers_of(database, collected)):
        tables["earlier-answers.csv"] = earlier_answers_table(earlier, collected, contents)
    if len(tags := _reason_tags(database, collected)):
        tables["reason-tags.csv"] = tags
    if len(confusion := confusion_table(collected)):
        tables["confusion.csv"] = confusion
    with database.read() as tx:
        if flagged := flags.in_pool(tx, collected.study.id, pool_of(simulated)):
            tables["flags.csv"] = flags_table(collected, flagged)
    files = {file: csv_bytes(table) for file, table in tables.items()}
    files |= gold_files(collected) | trec_files(collected) | large_parts(contents)
    return {**files, CODEBOOK: codebook(collected, contents, files, outside_ids)}


def write_export(files: Mapping[str, bytes], folder: Path) -> None:
    """It replaces an earlier export, but no file of the researcher's, such as their items.csv."""
    if folder.is_file():
        raise InputError(f"{folder} is a file. An export has several files, so name a folder.")
    marker = folder / CODEBOOK
    ours = marker.is_file() and marker.read_bytes().startswith(TITLE.encode())
    if not ours and (taken := next((name for name in files if (folder / name).exists()), None)):
        raise InputError(f"{folder / taken} is not from an export. Name another folder.")
    folder.mkdir(parents=True, exist_ok=True)
    marker.write_bytes(files[CODEBOOK])  # First, so that an export that fails can be run again.
    for name, content in files.items():
        (folder / name).write_bytes(content)


def payees_of(database: Database, collected: Collected) -> list[Payee]:
    # Simulated participants have the same numbers as real ones, and are not those people.
    return [] if collected.simulated else payees(database, collected.study.name)


def _consents(database: Database, collected: Collected) -> pd.DataFrame:
    with database.read() as tx:
        texts = studies.consent_texts(tx, collected.study.id)
    table = pd.DataFrame(sorted(texts.items()), columns=["consent_version", "text"], dtype="str")
    return laid_out(table, collected, columns.CONSENTS)


def _reason_tags(database: Database, collected: Collected) -> pd.DataFrame:
    with database.read() as tx:
        rows = reason_tags.in_pool(tx, collected.study.id, pool_of(collected.simulated))
    table = pd.DataFrame(sorted(rows), columns=["participant", "position", "tag"])
    return laid_out(table, collected, columns.REASON_TAGS)
