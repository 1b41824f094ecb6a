"""What every reader hands on: statements as columns of text, not yet understood."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

import pyarrow as pa

LINKS = pa.schema(dict.fromkeys(("subject", "predicate", "object"), pa.string()))
VALUES = pa.schema({"subject": pa.string(), "text": pa.string(), "rank": pa.int8()})


@dataclass(frozen=True)
class Statements:
    links: pa.Table
    """Statements whose object is a thing."""
    values: pa.Table
    """Statements whose object is a literal, each with its `naming_rank`."""
    notices: tuple[str, ...] = ()

    @classmethod
    def from_rows(
        cls, links: Sequence[tuple[str, str, str]], values: Sequence[tuple[str, str, int]] = ()
    ) -> Self:
        return cls(_table(links, LINKS), _table(values, VALUES))

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        return cls(
            pa.concat_tables([LINKS.empty_table(), *(part.links for part in parts)]),
            pa.concat_tables([VALUES.empty_table(), *(part.values for part in parts)]),
            tuple(sorted({notice for part in parts for notice in part.notices})),
        )


def _table(rows: Sequence[tuple[Any, ...]], schema: pa.Schema) -> pa.Table:
    return pa.table([[row[n] for row in rows] for n in range(len(schema))], schema=schema)
