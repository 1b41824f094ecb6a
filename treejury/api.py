"""The calls that `treejury` exports. Import them from there: this module's name may change.

Wherever there is a `db`, it is a SQLite file or a PostgreSQL URL. The default is TREEJURY_DB, or
else treejury.db here. Notices go to standard error, as the commands' do.
"""

import json
import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import pandas as pd
from pydantic import BaseModel, ValidationError

from core import klustree
from core.associations import AssociationSettings, mine, select
from core.errors import InputError
from core.graph import Graph, graph_from_networkx, read_graph
from core.klustree.json_form import clustering_to_json
from core.trees.json_form import tree_to_json
from core.verbalize import Lexicon, paver
from db.database import Database
from study import outside, simulation
from study.building import build_study
from study.building.given import with_graphs
from study.collected import collect
from study.export import tables
from study.export.files import payees_of
from study.export.shown import contents_of
from study.findings import findings_of
from study.findings.results import StudyFindings
from study.report.frames import comparisons_frame, means_frame
from study.study_file import read_study_file
from treejury.commands.analyze import _json as analysis_to_json
from treejury.terminal import notice

if TYPE_CHECKING:
    import networkx

File = str | os.PathLike[str]
_Settings = TypeVar("_Settings", bound=BaseModel)


def build(
    path: File, *, graphs: "Mapping[str, networkx.Graph] | None" = None, db: File | None = None
) -> str:
    """Builds a study file, as `treejury build` does, and returns the study's name.

    `graphs` are networkx graphs that stand in for the study file's data, by name.
    """
    networks = {name: _network(graph) for name, graph in (graphs or {}).items()}
    file = with_graphs(read_study_file(Path(path)), networks)
    with closing(Database(db)) as database:
        built = build_study(database, file)
    _tell(built.notices)
    return built.name


def simulate(
    name: str,
    *,
    participants: int,
    seed: int = 0,
    favour: str | Iterable[str] = (),
    effect: float = simulation.EFFECT,
    dropout: float = 0,
    db: File | None = None,
) -> int:
    """Adds simulated participants, and returns how many took part before the work ran out.

    The conditions in `favour` are truly better, by `effect` points of a five-point scale.
    """
    with closing(Database(db)) as database:
        favoured = _listed(favour)
        return simulation.simulate(database, name, participants, seed, favoured, effect, dropout)


def answers(name: str, *, simulated: bool = False, db: File | None = None) -> pd.DataFrame:
    """The table of answers.csv: a row per answer and question. `counted` marks those analysed."""
    with closing(Database(db)) as database:
        collected = collect(database, name, simulated)
        return tables.answers_table(collected, contents_of(database, collected))


def items(name: str, *, db: File | None = None) -> pd.DataFrame:
    """The table of items.csv: a row per item, with all that it shows."""
    with closing(Database(db)) as database:
        collected = collect(database, name)
        return tables.items_table(collected, contents_of(database, collected))


def participants(
    name: str, *, simulated: bool = False, outside_ids: bool = False, db: File | None = None
) -> pd.DataFrame:
    """The table of participants.csv. `outside_ids` adds a panel's identifiers."""
    with closing(Database(db)) as database:
        collected = collect(database, name, simulated)
        payees = payees_of(database, collected) if outside_ids else None
    return tables.participants_table(collected, payees)


def comparisons(
    name: str, *, simulated: bool = False, include_surplus: bool = False, db: File | None = None
) -> pd.DataFrame:
    """The report's comparisons: a row per experiment, measure and pair of conditions."""
    return comparisons_frame(_findings(name, simulated, include_surplus, db))


def means(
    name: str, *, simulated: bool = False, include_surplus: bool = False, db: File | None = None
) -> pd.DataFrame:
    """The report's means: a row per experiment, measure and condition."""
    return means_frame(_findings(name, simulated, include_surplus, db))


def analyze(
    table: File | pd.DataFrame,
    *,
    rater: str = "",
    query: str | Iterable[str] = (),
    condition: str = "",
    score: str = "",
    item: str | Iterable[str] = (),
    rater_columns: str | Iterable[str] = (),
    missing: str | Iterable[str] = (),
    lower_is_better: bool = False,
) -> dict[str, Any]:
    """Analyses ratings collected anywhere. Returns what `treejury analyze --json` prints."""
    columns = outside.Columns(
        rater, score, _listed(query), condition, *map(_listed, (item, rater_columns, missing))
    )
    analysis = outside.analyze_ratings(outside.read_ratings(table, columns), lower_is_better)
    _tell(analysis.notices)
    return _as_printed(analysis_to_json(analysis))


def ndcg(
    qrels: File, run: File, *, at: int | None = None, exponential: bool = False
) -> dict[str, Any]:
    """Scores a TREC run. Returns what `treejury ndcg --json` prints."""
    scores = outside.score_run(qrels, run, at, exponential)
    _tell(scores.notices)
    return {"queries": scores.queries, "mean": scores.mean, "chance": scores.chance}


def clusters(
    graph: "networkx.Graph | File | Sequence[File]",
    keywords: Iterable[str],
    *,
    method: str = "lm",
    top: int = 25,
) -> dict[str, Any]:
    """Searches a graph and clusters the answers. Returns what `treejury clusters --json` prints."""
    settings, read = _checked(klustree.ClusterSettings, top=top), _graph(graph)
    found = klustree.search(read, _listed(keywords), settings.top)
    clustering = klustree.cluster_answers(read, found, method, settings)
    return _as_printed(clustering_to_json(clustering, found))


def associations(
    graph: "networkx.Graph | File | Sequence[File]",
    entities: Iterable[str],
    *,
    diameter: int = 4,
    min_count: int = 5,
    k: int = 5,
) -> dict[str, Any]:
    """Summarizes how entities are connected. Returns what `treejury associations --json` prints."""
    settings = _checked(AssociationSettings, diameter=diameter, min_count=min_count, k=k)
    read, lexicon = _graph(graph), Lexicon()
    mined = mine(read, _listed(entities), settings)
    patterns = [
        {**tree_to_json(each.tree), "count": each.count, "text": paver(each.tree, lexicon)}
        for each in mined.patterns
    ]
    summaries = {name: select(read, mined.patterns, name, settings) for name in ("div", "freq")}
    return _as_printed({"associations": mined.associations, "patterns": patterns, **summaries})


def _findings(name: str, simulated: bool, include_surplus: bool, db: File | None) -> StudyFindings:
    with closing(Database(db)) as database:
        return findings_of(collect(database, name, simulated), include_surplus)


def _graph(given: Any) -> Graph:
    files = [given] if isinstance(given, str | os.PathLike) else given
    if isinstance(files, list | tuple) and all(isinstance(f, str | os.PathLike) for f in files):
        graph = read_graph([Path(file) for file in files])
    else:
        graph = graph_from_networkx(_network(given))
    _tell(graph.notices)
    return graph


def _tell(notices: Iterable[str]) -> None:
    for message in notices:
        notice(message)


def _network(given: Any) -> Any:
    if not hasattr(given, "is_directed"):
        raise InputError(f"Expected a networkx graph, and got a {type(given).__name__}.")
    return given


def _listed(words: str | Iterable[str]) -> list[str]:
    """A lone string is one entry, and not a list of its letters."""
    return [words] if isinstance(words, str) else list(map(str, words))


def _checked(kind: type[_Settings], **values: object) -> _Settings:
    try:
        return kind(**values)
    except ValidationError as error:
        fault = error.errors()[0]
        raise InputError(f"{fault['loc'][0]} = {fault['input']!r}: {fault['msg']}.") from None


def _as_printed(plain: dict[str, Any]) -> dict[str, Any]:
    """With lists for tuples, so that it equals the command's output."""
    return dict(json.loads(json.dumps(plain)))
