"""A table's cells as the names of raters, queries and conditions, each in one spelling."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

import pandas as pd

from core.errors import InputError
from core.files import Table
from core.spelling import as_it_looks, spelled_alike, spelling_notices
from study.analysis.stats.scores import Codes

_WORD = r"[^\W\d_]"
_TYPED = re.compile(rf".* .*|{_WORD}{{3,}}(['’.-]{_WORD}+)*|{_WORD}{{5,}}[_-]?\d+|\S+@\S+")


def labels_in(table: Table, names: Sequence[str], rows: Codes) -> tuple[pd.DataFrame, list[str]]:
    """A column for each name, and notices. Together the columns say who rated what."""
    labels = pd.DataFrame({name: _filled(table, name, rows) for name in dict.fromkeys(names)})
    notices = []
    for name in list(labels):
        what = f'Values of "{name}"'
        if alike := spelled_alike(labels[name].value_counts().index.tolist()):
            met = _used_side_by_side(labels, name)
            groups = [each for group in alike for each in _one_thing(group, met)]
            commonest = {other: group[0] for group in groups for other in group[1:]}
            labels[name] = [commonest.get(each, each) for each in labels[name].tolist()]
            apart = spelled_alike(commonest.get(each, each) for group in alike for each in group)
            notices += spelling_notices(what, groups, joined=True) + spelling_notices(what, apart)
    return labels, notices


def _filled(table: Table, name: str, rows: Codes) -> pd.Series:
    labels = pd.Series(table.body.column(table.position(name)).take(rows), dtype="str")
    labels = labels.str.normalize("NFC")
    if (blank := labels == "").any():
        place = table.body.place(int(rows[blank.argmax()]))
        raise InputError(f'{place}: there is a score, but "{name}" is empty. Fill it in.')
    return labels


def _one_thing(alike: list[str], met: set[str]) -> Iterator[list[str]]:
    """Spaces never tell two apart. Case does in an id such as R_3fQx, or if both are in use."""
    by_case = defaultdict(list)
    for each in alike:
        by_case[as_it_looks(each).casefold()].append(each)
    for group in by_case.values():
        by_look = defaultdict(list)
        for each in group:
            by_look[as_it_looks(each)].append(each)
        if len(by_look) > 1 and all(map(_is_typed, by_look)) and met.isdisjoint(group):
            yield group
        else:
            yield from (same for same in by_look.values() if len(same) > 1)


def _is_typed(name: str) -> bool:
    is_regular = " " in name or name in (
        name.lower(),
        name.upper(),
        name.title(),
        name.capitalize(),
    )
    return is_regular and bool(_TYPED.fullmatch(name))


def _used_side_by_side(labels: pd.DataFrame, name: str) -> set[str]:
    """If both Ann and ANN rated the same thing, and repeats are rare, they are two people."""
    if len(labels.columns) < 2 or labels.duplicated().mean() > 0.1:
        return set()
    distinct = labels.drop_duplicates()
    repeats = distinct.assign(**{name: distinct[name].str.casefold()}).duplicated(keep=False)
    return set(distinct[name][repeats])
