"""An uploaded table's first rows, and what each of its columns is to an experiment."""

from dataclasses import dataclass
from functools import lru_cache
from textwrap import shorten

from core.files import folded
from study.design.experiments import KINDS
from study.design.experiments.own_items.base import OwnItems
from study.design.experiments.own_items.columns import ONE, REFERENCE, A, Columns
from study.design.experiments.own_items.records import read_records
from study.design.experiments.own_items.wide import obvious_conditions, prompt_column
from study.design.sources import Sources
from study.workbench.draft import Draft, Table
from study.workbench.fields import fields_of
from study.workbench.folder import Folder
from study.workbench.uploads import Version

ROWS_SHOWN, _CELL_LENGTH = 3, 200
UNUSED, A_METHODS_TEXTS = "", "conditions"
"""The roles that are no key of `columns`."""


@dataclass(frozen=True)
class Head:
    rows: int
    cells: dict[str, list[str]]
    """The first few, by column."""
    guessed: dict[str, str]
    """The roles that a build gives by itself in a table with a column for each method."""


@lru_cache(maxsize=8)
def head_of(folder: Folder, name: str, version: Version) -> Head:
    path = Sources(folder.uploads, {}, trusted=False).path(name)
    records = read_records(path, [*Columns.model_fields])
    firsts = {column: records.shown(column)[:ROWS_SHOWN] for column in records.header}
    cells = {column: [*map(_brief, first)] for column, first in firsts.items()}
    found = Columns().found_in(records.header, path)
    prompt = prompt_column(records, found, ())
    guessed = dict.fromkeys(obvious_conditions(records, found | prompt), A_METHODS_TEXTS)
    return Head(len(records.lines), cells, guessed | {c: key for key, c in prompt.items()})


def roles_for(kind: str) -> dict[str, str]:
    """Each with its label. A key of `columns` is offered unless only other kinds take it."""
    model = KINDS[kind]
    assert issubclass(model, OwnItems)
    own = _layout_keys(model)
    foreign = {
        k for each in KINDS.values() if issubclass(each, OwnItems) for k in _layout_keys(each)
    }
    keys = [*own, "query", *REFERENCE, *(key for key in Columns.model_fields if key not in foreign)]
    labels = [(field.key, field.label) for field in fields_of(Columns, dict.fromkeys(keys))]
    if any(layout.stimuli == (ONE,) for layout in model.layouts):
        labels.insert(1, (A_METHODS_TEXTS, "Texts of one method"))
    return {UNUSED: "Not used", **dict(labels)}


def roles_of(experiment: Table, head: Head) -> dict[str, str]:
    """By column, as a build would take them."""
    header, written = [*head.cells], experiment.get("columns")
    named = written if isinstance(written, dict) else {}
    offered, by_name = roles_for(experiment["kind"]), {folded(c): c for c in header}
    usual = {key: key for key in Columns.model_fields if key not in named}
    roles = dict.fromkeys(header, UNUSED)
    for key, name in (usual | named).items():
        column = name if name in header else by_name.get(folded(str(name)))
        if name and column and key in offered:
            roles[column] = key
    if A_METHODS_TEXTS not in offered or {*ONE, *A} & {*roles.values()}:
        return roles
    has_context = {"query", *REFERENCE} & {*named, *roles.values()}
    wide = experiment.get("conditions")
    for column, role in head.guessed.items():
        if not roles[column] and not (wide if role == A_METHODS_TEXTS else has_context):
            roles[column] = role
    if isinstance(wide, list):
        roles |= {c: A_METHODS_TEXTS for name in wide if (c := by_name.get(folded(str(name))))}
    return roles


def set_role(draft: Draft, index: int, head: Head, column: str, role: str) -> None:
    """The column that had this role before loses it."""
    before = roles_of(draft.values()["experiments"][index], head)
    rivals = {*ONE} if role == A_METHODS_TEXTS else {role, *[A_METHODS_TEXTS] * (role in ONE)}
    roles = {c: UNUSED if had in rivals else had for c, had in before.items()} | {column: role}
    usual = {folded(key): key for key in Columns.model_fields}
    # A column whose own name is a key would be taken for that, unless the key is given none.
    columns = {usual[folded(c)]: "" for c in roles if folded(c) in usual}
    if A_METHODS_TEXTS in roles.values():
        columns |= {key: "" for key in head.guessed.values() if key != A_METHODS_TEXTS}
    columns |= {key: c for c, key in roles.items() if key in Columns.model_fields}
    columns = {key: name for key, name in columns.items() if key != name}
    draft.set(("experiments", index, "columns"), columns or None)
    if A_METHODS_TEXTS in (*before.values(), role):
        wide = [c for c, key in roles.items() if key == A_METHODS_TEXTS]
        draft.set(("experiments", index, "conditions"), wide or None)


def _layout_keys(model: type[OwnItems]) -> list[str]:
    groups = (keys for e in model.layouts for keys in (*e.stimuli, e.conditions, e.extras))
    return [key for keys in groups for key in keys]


def _brief(cell: object) -> str:
    text = "" if cell is None else str(cell)[: 2 * _CELL_LENGTH]
    return shorten(text, _CELL_LENGTH, placeholder=" …") if " " in text else text[:_CELL_LENGTH]
