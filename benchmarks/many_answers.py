"""Fills a SQLite database with a very large study: the demo's queries many times over.

The answers are random, are marked as simulated, and are written straight into the tables. The
items have no stimuli, which no report reads.
"""

import json
import math
import time
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from random import Random

import treejury
from db import items
from db.database import Database, Transaction
from study.design.building import build_study
from study.design.building.experiment_items import ExperimentItems, study_items
from study.design.building.storing import Rows
from study.design.study_file import read_study_file
from study.model.items import Block, Content, Item
from study.model.studies import SIMULATED, Study, load_study
from study.model.tasks.task import Task

TRIALS_EACH = 40


def fill_with_answers(database: Database, answers: int) -> str:
    """Stores at least that many, and returns the study's name."""
    file = read_study_file(Path(treejury.__file__).parent / "demo")
    built = build_study(database, file)
    made = study_items(file, trusted=True, workers=1, progress=lambda _: None)
    copies = math.ceil(answers / (built.workload.items * file.settings.raters_per_item))
    larger = replace(made, experiments=[_copied(each, copies) for each in made.experiments])
    with database.write() as tx:
        Rows.of(larger).replace_items(tx, load_study(tx, built.name).id)
        _answer_all(tx, load_study(tx, built.name))
    return built.name


def _copied(made: ExperimentItems, copies: int) -> ExperimentItems:
    materials = [
        replace(
            each,
            query=replace(each.query, name=f"{each.query.name} {copy + 1}"),
            blocks=tuple(map(_without_stimuli, each.blocks)),
        )
        for copy in range(copies)
        for each in made.materials
    ]
    queries = tuple(each.query for each in materials)
    return ExperimentItems(replace(made.stored, queries=queries), materials, ())


def _without_stimuli(block: Block) -> Block:
    return replace(block, items=tuple(Item(Content(), item.hidden) for item in block.items))


def _answer_all(tx: Transaction, study: Study) -> None:
    random, now = Random(1), time.time()
    given = {
        id_: [json.dumps(dict(_random_answer(each.task, random))) for _ in range(1000)]
        for id_, each in study.experiments.items()
    }
    tables: tuple[list[tuple[object, ...]], ...] = ([], [], [], [])
    people, places, trials, answers = tables
    for person, (seat, share) in enumerate(_shares(tx, study, random), 1):
        position = 0
        for block in share:
            experiment = block[0].experiment_id or 0
            places.append((len(places) + 1, experiment, block[0].block_id, SIMULATED, seat, person))
            for item in block:
                position += 1
                trials.append((len(trials) + 1, person, position, item.id, len(places), seat % 2))
                seconds = round(random.lognormvariate(2.3, 0.4), 3)
                answers.append((len(trials), random.choice(given[experiment]), seconds))
        people.append(
            (person, study.id, SIMULATED, person, str(person), position + 1, position, position)
        )
    _insert(
        tx,
        "participants (id, study_id, pool, number, token, position, trial_count, answered, state, "
        "consent_version, consented_at, last_seen_at)",
        people,
        ("completed", "", now, now),
    )
    _insert(tx, "places (id, experiment_id, block_id, pool, seat, holder_id)", places, ())
    columns = "id, participant_id, position, item_id, place_id, flipped, opens_task"
    _insert(tx, f"trials ({columns})", trials, (False,))
    _insert(tx, "answers (trial_id, given, seconds, answered_at)", answers, (now,))


def _shares(
    tx: Transaction, study: Study, random: Random
) -> Iterator[tuple[int, list[list[items.ItemRow]]]]:
    """For each seat, all the blocks are dealt out to new people."""
    by_block: dict[int | None, list[items.ItemRow]] = {}
    for item in (rows := items.with_roles(tx, study.id, ["main"])):
        by_block.setdefault(item.block_id, []).append(item)
    blocks, people = list(by_block.values()), math.ceil(len(rows) / TRIALS_EACH)
    for seat in range(study.settings.raters_per_item):
        random.shuffle(blocks)
        yield from ((seat, blocks[person::people]) for person in range(people))


def _random_answer(task: Task, random: Random) -> Iterable[tuple[str, str]]:
    if task.layout.recorded:
        values = (random.randint(0, 1), random.randint(1, 30), round(random.uniform(5, 60), 3))
        return zip(task.scored, map(str, values), strict=True)
    reason = f"Simulated reason {random.randrange(1000)}."
    return ((each.key, random.choice(each.values or [reason])) for each in task.questions)


def _insert(
    tx: Transaction, into: str, rows: Sequence[tuple[object, ...]], same: tuple[object, ...]
) -> None:
    marks = ", ".join("?" * (len(rows[0]) + len(same)))
    tx.exec_driver_sql(f"INSERT INTO {into} VALUES ({marks})", [row + same for row in rows])
