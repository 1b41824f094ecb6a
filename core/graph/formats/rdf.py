"""RDF in all its syntaxes, parsed by Oxigraph, which fetches nothing."""

import codecs
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import IO
from urllib.parse import quote

from pyoxigraph import BlankNode, DefaultGraph, Literal, NamedNode, Quad, RdfFormat, parse

from core.errors import InputError
from core.files import UTF8, detect_encoding, encoding_notices, open_binary, read_text
from core.graph.formats.iris import invalid_iris, refuse_unclosed
from core.graph.options import ReadOptions
from core.graph.statements import Collector, Statements
from core.graph.vocabulary import BLANK

TEXT_FORMATS = {
    ".nt": RdfFormat.N_TRIPLES,
    ".ntriples": RdfFormat.N_TRIPLES,
    ".nq": RdfFormat.N_QUADS,
    ".nquads": RdfFormat.N_QUADS,
    ".ttl": RdfFormat.TURTLE,
    ".trig": RdfFormat.TRIG,
    ".n3": RdfFormat.N3,
}
JSON_SUFFIXES = {".jsonld", ".json"}

_POSITION = re.compile(r"^Parser error (at|between) [^:]*: | \([^()]*line \d+\)$")


def read_rdf_text(path: Path, suffix: str, options: ReadOptions, scope: int) -> Statements:
    syntax = TEXT_FORMATS.get(suffix, RdfFormat.TURTLE)
    encoding = detect_encoding(path, options.encoding)
    with open_binary(path) as binary:
        if encoding != UTF8:
            source: IO[bytes] | str = read_text(path, options.encoding)
        else:
            source = binary
            if binary.peek(3).startswith(codecs.BOM_UTF8):
                binary.read(3)
        try:
            statements = read_rdf(source, syntax, path, options, scope)
        except SyntaxError as error:
            raise syntax_error(path, error.lineno, syntax, error) from None
    return statements.with_notices(*encoding_notices(path, encoding, options.encoding))


def read_json_ld(text: str, path: Path, options: ReadOptions, scope: int) -> Statements:
    try:
        statements = read_rdf(text, RdfFormat.JSON_LD, path, options, scope)
    except SyntaxError as error:
        if "remote context" not in error.msg:
            raise syntax_error(path, error.lineno, RdfFormat.JSON_LD, error) from None
        raise InputError(
            f'{path}: its "@context" is an address, and nothing is ever fetched. '
            "Paste the context itself in its place."
        ) from None
    if not len(statements):
        raise InputError(
            f"{path}: read as JSON-LD, it states nothing. "
            'Give it a "@context" that defines its keys, or save the graph as a table of triples.'
        )
    return statements


def read_rdf(
    source: IO[bytes] | str, syntax: RdfFormat, path: Path, options: ReadOptions, scope: int
) -> Statements:
    """Raises SyntaxError."""
    # The base leaves out the folder, so that identifiers are the same on every machine.
    base = f"file:///{quote(unpacked_name(path))}"
    quads = parse(source, syntax, base_iri=base, lenient=True)
    statements, skipped = _collect(quads, syntax, options.language, scope)
    notices = [f"{path.name}: {what}: {count:,}." for what, count in skipped.items()]
    if not len(statements) and not skipped:
        notices.append(f"{path.name} holds no statements.")
    if invalid := invalid_iris(statements):
        if syntax != RdfFormat.RDF_XML:
            refuse_unclosed(invalid, path, options)
        notices.append(
            f"{path.name}: invalid IRIs, kept as written: {len(invalid):,}, such as <{invalid[0]}>."
        )
    return replace(statements, notices=tuple(notices))


def unpacked_name(path: Path) -> str:
    return path.stem if path.suffix.lower() in (".gz", ".bz2") else path.name


def syntax_error(path: Path, line: int | None, syntax: RdfFormat, error: SyntaxError) -> InputError:
    place = f"{path}, line {line}" if line else path
    cause = " ".join(_POSITION.sub("", error.msg).split())[:200].rstrip(".")
    return InputError(f"{place}: this is not valid {syntax.name}: {cause}. Correct it there.")


def _collect(
    quads: Iterable[Quad], syntax: RdfFormat, language: str, scope: int
) -> tuple[Statements, Counter[str]]:
    collector, skipped = Collector(language), Counter[str]()
    blanks: dict[object, str] = {}

    def identifier(term: object) -> str:
        if isinstance(term, NamedNode):
            return term.value
        # The parser's own names for blank nodes are random.
        return blanks.setdefault(term, f"{BLANK}{scope}.{len(blanks)}")

    has_formulas, has_loose_keys = syntax == RdfFormat.N3, syntax == RdfFormat.JSON_LD
    for quad in quads:
        object_ = quad.object
        if has_formulas and not isinstance(quad.graph_name, DefaultGraph):
            skipped["statements skipped because they stand in a formula"] += 1
        elif has_loose_keys and ":" not in quad.predicate.value:
            skipped['values skipped because "@context" does not define their key'] += 1
        elif isinstance(object_, NamedNode | BlankNode):
            collector.link(identifier(quad.subject), quad.predicate.value, identifier(object_))
        elif isinstance(object_, Literal):
            subject, predicate = identifier(quad.subject), quad.predicate.value
            collector.value(subject, predicate, object_.value, object_.language or "")
        else:
            skipped["statements skipped because they are about other statements"] += 1
    return collector.statements(), skipped
