"""Tables as Markdown."""

import re
from collections.abc import Iterable

from study.reporting.report.document import Table

# Besides the usual markup: what GitHub would turn into a link, an emoji or mathematics.
_MARKUP = re.compile(r"[\\`*_{}\[\]<>|#~$&@^]|:(?=\S)|(?<=www)\.", re.IGNORECASE)


def table(table: Table, caption: str) -> str:
    numeric = table.numeric
    rows = (
        (cell if is_number else escaped(cell) for cell, is_number in zip(row, numeric, strict=True))
        for row in table.texts
    )
    rule = ("--:" if is_number else ":--" for is_number in numeric)
    lines = map(_line, (map(escaped, table.header), rule, *rows))
    return f"Table: {escaped(caption)}\n\n{''.join(lines)}"


def escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", " ".join(text.split()))


def _line(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |\n"
