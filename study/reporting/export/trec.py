"""Relevance grades and rankings as TREC files: each person's own grades, and the merged ones."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import pandas as pd

from study.analysis.collected import Collected, is_counted
from study.analysis.findings.experiment import Answered
from study.analysis.findings.whole_study import answered_experiments, main_answers
from study.analysis.stats.ndcg import gains_of
from study.model.stored import StoredExperiment
from study.reporting.export import columns
from study.reporting.export.file_names import file_stem
from study.reporting.export.spreadsheet import csv_bytes
from study.reporting.export.tables import laid_out

_DEEPEST_GAP = 1_000


def trec_files(collected: Collected) -> dict[str, bytes]:
    qrels: dict[str, bytes] = {}
    runs: dict[str, bytes] = {}
    topics = []
    mark = "simulated-" if collected.simulated else ""
    merged: dict[str, bytes] = {}
    for answered in answered_experiments(collected, main_answers(collected)):
        experiment = answered.experiment
        if not experiment.task.layout.is_graded:
            continue
        grades = _complete_grades(collected, experiment)
        topics.append(grades.drop_duplicates("topic"))
        stem = file_stem(mark + experiment.name, qrels)
        qrels[stem], merged[stem] = _qrels(grades, experiment), _lines(_merged(answered))
        hidden = collected.items.hidden[collected.items.experiment == experiment.name]
        for condition in dict.fromkeys(ranking for each in hidden for ranking in each.ranks):
            stem = file_stem(f"{mark}{experiment.name}-{condition}", runs)
            runs[stem] = _lines(_run(grades, condition, stem))
    if not topics:
        return {}
    return {
        "topics.csv": csv_bytes(laid_out(pd.concat(topics), collected, columns.TOPICS)),
        **{f"{stem}.qrels": lines for stem, lines in qrels.items()},
        **{f"{stem}.merged.qrels": lines for stem, lines in merged.items()},
        **{f"{stem}.run": lines for stem, lines in runs.items()},
    }


def _merged(answered: Answered) -> Iterator[str]:
    """Under the researcher's ids. Results that looked alike were graded once, and share that."""
    items, grades = answered.items.set_index("item"), answered.grades
    gains = gains_of(grades.to_numpy(), answered.experiment.gain)
    rows = zip(
        grades.index, *items.loc[grades.index, ["query", "hidden"]].to_numpy().T, strict=True
    )
    for (item, query, hidden), gain in zip(rows, gains, strict=True):
        for id_ in dict.fromkeys(row.id or f"item{item}" for row in hidden.own_rows):
            yield f"{'_'.join(query.split())} 0 {'_'.join(id_.split())} {gain:.0f}"


def _complete_grades(collected: Collected, experiment: StoredExperiment) -> pd.DataFrame:
    """Those that count, from people who graded all of a block. Each such list is a topic."""
    answers, items = collected.answers, collected.items
    asked = (answers.experiment == experiment.name) & (
        answers.question == experiment.task.questions[0].key
    )
    grades = answers[is_counted(answers) & asked].merge(items[["item", "hidden"]], on="item")
    given = grades.groupby(["block", "participant"])["item"].transform("size")
    grades = grades[given == grades.block.map(items.block.value_counts())]
    grades = grades.sort_values(["block", "participant", "item"])
    topic = "b" + grades.block.astype("str") + "p" + grades.participant.astype("str")
    return grades.assign(topic=topic)


def _qrels(grades: pd.DataFrame, experiment: StoredExperiment) -> bytes:
    # trec_eval knows only linear gain, so it is given the gains themselves.
    gains = gains_of(
        grades.value.map(experiment.task.questions[0].number).to_numpy("float64"), experiment.gain
    )
    rows = zip(grades.topic, grades["item"], gains, strict=True)
    return _lines(f"{topic} 0 item{item} {gain:.0f}" for topic, item, gain in rows)


def _run(grades: pd.DataFrame, condition: str, tag: str) -> Iterator[str]:
    lists: dict[str, dict[int, str]] = defaultdict(dict)
    for topic, item, hidden in zip(grades.topic, grades["item"], grades.hidden, strict=True):
        if condition in hidden.ranks:
            lists[topic][hidden.ranks[condition]] = f"item{item}"
    for topic, documents in lists.items():
        # trec_eval counts lines and ignores ranks, so a rank that is skipped needs a line too.
        for rank in sorted({*documents, *range(1, min(max(documents), _DEEPEST_GAP))}):
            yield f"{topic} Q0 {documents.get(rank, f'gap{rank}')} {rank} {-rank} {tag}"


def _lines(lines: Iterable[str]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()
