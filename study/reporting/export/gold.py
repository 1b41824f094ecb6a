"""The gold values under the researcher's own ids, and what else a team's lead takes away."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import pandas as pd

from db.flags import Flag
from study.analysis.collected import Collected
from study.analysis.findings.experiment import Answered
from study.analysis.findings.gold import golds_of, mix_ups
from study.analysis.findings.whole_study import answered_experiments, main_answers
from study.model.items import Hidden, OwnRow
from study.reporting.export import columns
from study.reporting.export.spreadsheet import csv_bytes
from study.reporting.export.tables import laid_out, moments


def gold_files(collected: Collected) -> dict[str, bytes]:
    """gold.csv and gold.jsonl, which have the same rows. Neither, if no question can have gold."""
    experiments = answered_experiments(collected, main_answers(collected))
    rows = [each for answered in experiments for each in _gold_rows(collected, answered)]
    if not rows:
        return {}
    cells = ({key: _as_cell(cell) for key, cell in row.items()} | {"value": v} for row, v in rows)
    lines = (json.dumps(row, ensure_ascii=False) + "\n" for row, _ in rows)
    return {
        "gold.csv": csv_bytes(pd.DataFrame(cells, dtype="str").fillna("")),
        "gold.jsonl": "".join(lines).encode(),
    }


def confusion_table(collected: Collected) -> pd.DataFrame:
    experiments = answered_experiments(collected, main_answers(collected))
    rows = [
        (*each[:-1], participant, times)
        for answered in experiments
        for each in mix_ups(answered)
        for participant, times in sorted(each.by.items())
    ]
    names = ["experiment", "question", "given", "in_place_of", "participant", "times"]
    table = pd.DataFrame(rows, columns=names)
    annotators = collected.participants.set_index("participant")["name"]
    table["annotator"] = table.participant.map(annotators).astype("str")
    return laid_out(table, collected, columns.CONFUSION)


def flags_table(collected: Collected, flags: Sequence[Flag]) -> pd.DataFrame:
    table = pd.DataFrame(flags).merge(collected.items, on="item")
    table = table.assign(
        id=[each.name for each in table.hidden], annotator=table["name"], at=moments(table["at"])
    )
    return laid_out(table, collected, columns.FLAGS)


def _gold_rows(collected: Collected, answered: Answered) -> Iterator[tuple[dict[str, Any], str]]:
    """Each with its value as a cell."""
    golds = [(each, golds_of(answered, each)) for each in answered.experiment.task.judged]
    hidden: Hidden
    for item, query, hidden in answered.items[["item", "query", "hidden"]].to_numpy().tolist():
        for row in _one_for_each_id(hidden.own_rows):
            sides = hidden.sides or hidden.side_names[:: -1 if row.is_swapped else 1]
            theirs = _renamed(row.cells) or {"query": query}
            for question, of_item in golds:
                value, source, count = of_item[item]
                ours = {
                    "study": collected.study.name,
                    "experiment": answered.experiment.name,
                    "id": row.id or f"item{item}",
                    "question": question.key,
                    "value": value and question.plain(value, sides),
                    "source": source,
                    "answers": count,
                    "item": item,
                    "simulated": collected.simulated,
                }
                yield ours | theirs, question.exported(value, sides) if value else ""


def _one_for_each_id(rows: Sequence[OwnRow]) -> Iterator[OwnRow]:
    """Rows that looked alike may have the same id, or none. Their differing cells become a list."""
    alike = defaultdict(list)
    for row in rows:
        alike[row.id, row.is_swapped].append(row)
    for first, *others in alike.values():
        cells = dict(first.cells)
        for name in cells if others else ():
            distinct = [
                *{repr(r.cells.get(name)): r.cells.get(name) for r in (first, *others)}.values()
            ]
            cells[name] = distinct if distinct[1:] else distinct[0]
        yield replace(first, cells=cells) if others else first


def _renamed(cells: Mapping[str, Any]) -> dict[str, Any]:
    """A column with the name of one of ours gets "own_" before it."""

    def free(name: str) -> str:
        while name in columns.GOLD or name in cells:
            name = f"own_{name}"
        return name

    return {free(name) if name in columns.GOLD else name: cell for name, cell in cells.items()}


def _as_cell(value: Any) -> str | None:
    return value if isinstance(value, str | None) else json.dumps(value, ensure_ascii=False)
