"""Finds what a lenient RDF parser let through: invalid IRIs, and quotes that never close."""

import re
from itertools import islice
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
from pyoxigraph import NamedNode

from core.errors import InputError
from core.files import detect_encoding, open_text
from core.graph.options import ReadOptions
from core.graph.statements import Statements

SWALLOWED = re.compile(
    r"[.;,][ \t\r]*\n\s{0,99}(<\S{1,999}>|[\w-]{0,99}:\w{1,99}|a)\s+(<|[\w-]{0,99}:\w)"
)
"""What a literal holds if it has run on into the statements below."""
_WHOLE_TOKEN = re.compile(r"""<[^<>\s]*+>|"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'|\\.|#.*""")
_LONG_QUOTE = re.compile(r"\"{3}|'{3}")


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


def refuse_open_quote(path: Path, options: ReadOptions, last_line: int | None = None) -> None:
    """The parser stumbles only at some later quote, or not at all."""
    is_long = False
    with open_text(path, detect_encoding(path, options.encoding)) as text:
        for line, written in enumerate(islice(text, last_line), 1):
            if long_quotes := len(_LONG_QUOTE.findall(written)):
                is_long ^= bool(long_quotes % 2)
            elif not is_long and '"' in written and '"' in _WHOLE_TOKEN.sub("", written):
                raise InputError(
                    f"{path}, line {line}: a quote is not closed on its line. Close it or, within "
                    'a text, write a quote as \\" and a line break as \\n.'
                )
