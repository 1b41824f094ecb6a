"""Finds the invalid IRIs that a lenient parser let through."""

from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
from pyoxigraph import NamedNode

from core.errors import InputError
from core.files import detect_encoding, open_text
from core.graph.options import ReadOptions
from core.graph.statements import Statements


def invalid_iris(statements: Statements) -> list[str]:
    columns = [*statements.links.columns, statements.values["subject"]]
    distinct = pc.unique(pa.concat_arrays([pc.unique(column) for column in columns]))
    plain = pc.match_substring_regex(distinct, r"^_:|^https?://[\w.-]+/[\w./()-]*(#\w*)?$")
    return sorted(filter(_is_invalid, distinct.filter(pc.invert(plain)).to_pylist()))


def _is_invalid(iri: str) -> bool:
    try:
        NamedNode(iri)
    except ValueError:
        return True
    return False


def refuse_unclosed(iris: list[str], path: Path, options: ReadOptions) -> None:
    """Where a ">" is missing, a lenient parser takes all up to the next one for the IRI."""
    for iri in iris:
        if "\n" in iri or " <" in iri:
            ending = iri.splitlines()[0].rpartition("/")[2] + ("\n" if "\n" in iri else "")
            with open_text(path, detect_encoding(path, options.encoding)) as text:
                line = next((n for n, each in enumerate(text, 1) if ending in each), None)
            place = f"{path}, line {line}" if line else path
            raise InputError(f'{place}: an IRI starts with "<" but has no ">". Close it.')
