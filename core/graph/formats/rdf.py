"""RDF in all its syntaxes, parsed by Oxigraph, which fetches nothing."""

import codecs
import html
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import IO
from urllib.parse import quote

import pyarrow as pa
import pyarrow.compute as pc
from pyoxigraph import BlankNode, DefaultGraph, Literal, NamedNode, Quad, RdfFormat, parse

from core.errors import InputError
from core.files import UTF8, detect_encoding, encoding_notices, open_binary, read_text
from core.graph.formats.leniency import SWALLOWED, invalid_iris, refuse_open_quote, refuse_unclosed
from core.graph.options import ReadOptions
from core.graph.statements import TEXT, Collector, Statements
from core.graph.vocabulary import BLANK, RDF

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

_MARKED_UP = (f"{RDF}XMLLiteral", f"{RDF}HTML")
_IN_A_FORMULA = "statements skipped because they stand in a formula"
_ABOUT_STATEMENTS = "statements skipped because they are about other statements"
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
            refuse_open_quote(path, options, error.lineno)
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
    quads = parse(source, syntax, base_iri=base_of(path), lenient=True)
    try:
        statements, skipped, is_doubtful = _collect(quads, syntax, options.language, scope)
    except MemoryError as error:
        if "buffer" not in str(error):
            raise
        if syntax in TEXT_FORMATS.values():
            refuse_open_quote(path, options)
        raise InputError(
            f"{path}: a literal or an IRI is longer than 16 MB, which is the limit. "
            "Look for a quote that is never closed, or shorten the text."
        ) from None
    if is_doubtful and syntax in TEXT_FORMATS.values():
        refuse_open_quote(path, options)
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


def base_of(path: Path) -> str:
    """Without the folder, so that identifiers are the same on every machine."""
    return f"file:///{quote(unpacked_name(path))}"


def unpacked_name(path: Path) -> str:
    return path.stem if path.suffix.lower() in (".gz", ".bz2") else path.name


def syntax_error(path: Path, line: int | None, syntax: RdfFormat, error: SyntaxError) -> InputError:
    place = f"{path}, line {line}" if line else path
    cause = " ".join(_POSITION.sub("", error.msg).split())[:200].rstrip(".")
    return InputError(f"{place}: this is not valid {syntax.name}: {cause}. Correct it there.")


def _collect(
    quads: Iterable[Quad], syntax: RdfFormat, language: str, scope: int
) -> tuple[Statements, Counter[str], bool]:
    """With what was skipped, and whether a literal seems to hold statements."""
    collector, skipped, is_doubtful = Collector(language), Counter[str](), False
    reifiers = set()
    blanks: dict[object, str] = {}

    def identifier(term: object) -> str:
        if isinstance(term, NamedNode):
            return term.value
        # The parser's own names for blank nodes are random.
        return blanks.setdefault(term, f"{BLANK}{scope}.{len(blanks)}")

    has_formulas, has_loose_keys = syntax == RdfFormat.N3, syntax == RdfFormat.JSON_LD
    for quad in _without_variables(quads, skipped) if has_formulas else quads:
        object_ = quad.object
        if has_formulas and _is_logic(quad):
            skipped[_IN_A_FORMULA] += 1
        elif has_loose_keys and ":" not in quad.predicate.value:
            skipped['values skipped because "@context" does not define their key'] += 1
        elif isinstance(object_, NamedNode | BlankNode):
            collector.link(identifier(quad.subject), quad.predicate.value, identifier(object_))
        elif isinstance(object_, Literal):
            subject, predicate = identifier(quad.subject), quad.predicate.value
            text = _plain_text(object_)
            is_doubtful = is_doubtful or ("\n" in text and bool(SWALLOWED.search(text)))
            collector.value(subject, predicate, text, object_.language or "")
        else:
            skipped[_ABOUT_STATEMENTS] += 1
            if quad.predicate.value == f"{RDF}reifies":
                reifiers.add(identifier(quad.subject))
    return _without_reifiers(collector.statements(), reifiers, skipped), skipped, is_doubtful


def _plain_text(literal: Literal) -> str:
    text = literal.value
    has_markup = ("<" in text or "&" in text) and literal.datatype.value in _MARKED_UP
    return html.unescape(re.sub("<[^<>]*>", "", text)) if has_markup else text


def _without_variables(quads: Iterable[Quad], skipped: Counter[str]) -> Iterator[Quad]:
    """The parser reports each statement that has a variable as an error, and then goes on."""
    while True:
        try:
            yield from quads
            return
        except SyntaxError as error:
            if "variables are not allowed" not in error.msg:
                raise
            skipped[_IN_A_FORMULA] += 1


def _is_logic(quad: Quad) -> bool:
    in_formula = not isinstance(quad.graph_name, DefaultGraph)
    return in_formula or quad.predicate.value.startswith("http://www.w3.org/2000/10/swap/log#")


def _without_reifiers(whole: Statements, reifiers: set[str], skipped: Counter[str]) -> Statements:
    """In RDF-star, a node stands for the statement that is being talked about."""
    if not reifiers:
        return whole
    nodes = pa.array(reifiers, TEXT)
    is_about = pc.or_(*(pc.is_in(whole.links[end], nodes) for end in ("subject", "object")))
    links = whole.links.filter(pc.invert(is_about))
    values = whole.values.filter(pc.invert(pc.is_in(whole.values["subject"], nodes)))
    skipped[_ABOUT_STATEMENTS] += len(whole) - len(links) - len(values)
    return replace(whole, links=links, values=values)
