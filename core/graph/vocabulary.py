"""What identifiers mean: which give classes, which give names, and which only describe a schema."""

import re
from enum import IntEnum
from functools import lru_cache
from urllib.parse import unquote

from core.text import tidy_name

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
WIKIDATA_PROPERTY = "http://www.wikidata.org/prop/direct/"
WIKIDATA_ENTITY = "http://www.wikidata.org/entity/"
BLANK = "_:"

IRI_PATTERN = r"^(?:[A-Za-z][A-Za-z0-9+.-]*://|urn:|mailto:|tag:|file:)"
_IRI = re.compile(IRI_PATTERN)
_PREFIX = re.compile(r"[a-z][a-z0-9]*:(?=[^\s:]+$)")
_OPAQUE = re.compile(r"[A-Za-z]{0,10}[_-]?\d+")
CODE_PATTERN = r"^(\S*\d\S*|[^:]+::.*\d.*)$"
"""An id that means nothing to a reader, such as 17, Q42, /m/02mjmr or Side Effect::C0027497."""
_CODE = re.compile(CODE_PATTERN)
_NAMESPACES = {"rdf:": RDF, "rdfs:": RDFS, "owl:": OWL}
_NAMING = ("label", "preflabel", "name", "title")
_ABOUT_ANYTHING = {"sameAs", "differentFrom", "seeAlso", "isDefinedBy", "comment", "versionInfo"}
_ABOUT_A_VALUE = {
    "hasValue", "sourceIndividual", "targetIndividual", "annotatedSource", "annotatedTarget",
}  # fmt: skip

NOT_A_NAME = 127


class Role(IntEnum):
    ARC = 0
    TYPE = 1
    SUBCLASS = 2
    SCHEMA = 3
    """Both ends are classes, properties or other parts of a schema."""
    REMARK = 4
    """RDFS or OWL, but its ends may be entities."""
    MENTION = 5
    """Part of a schema, but its object may be an entity."""


def is_iri(identifier: str) -> bool:
    return _IRI.match(identifier) is not None


def last_part(identifier: str) -> str:
    """Of an IRI. Any other name, such as "AC/DC", is whole already."""
    if not is_iri(identifier):
        return identifier
    trimmed = identifier.rstrip("/#")
    cut = max(trimmed.rfind("/"), trimmed.rfind("#"))
    return unquote(trimmed[(cut if cut >= 0 else trimmed.rfind(":")) + 1 :]) or identifier


def default_label(identifier: str) -> str:
    if " " in identifier and not is_iri(identifier):
        return identifier
    return tidy_name(last_part(identifier).replace("_", " ")) or identifier


def term_name(identifier: str) -> str:
    """A relation's or class's name: an IRI's last part, or what follows a prefix like `dbo:`."""
    prefix = None if is_iri(identifier) else _PREFIX.match(identifier)
    return identifier[prefix.end() :] if prefix else last_part(identifier)


def is_opaque(name: str) -> bool:
    return _OPAQUE.fullmatch(name) is not None


def is_code(identifier: str) -> bool:
    return len(identifier) < 200 and _CODE.match(identifier) is not None


def role_of(predicate: str) -> Role:
    name = term_name(predicate)
    if name.lower() == "type" or predicate == f"{WIKIDATA_PROPERTY}P31":
        return Role.TYPE
    if re.sub("[ _]", "", name.lower()) == "subclassof" or predicate == f"{WIKIDATA_PROPERTY}P279":
        return Role.SUBCLASS
    if _in_full(predicate).startswith((RDFS, OWL)) and name not in ("member", "label"):
        if name in _ABOUT_A_VALUE:
            return Role.MENTION
        return Role.REMARK if name in _ABOUT_ANYTHING else Role.SCHEMA
    return Role.ARC


def is_schema_class(identifier: str) -> bool:
    """Whether its members are classes, properties and the like."""
    iri = _in_full(identifier)
    return iri == f"{RDF}Property" or (iri.startswith((RDFS, OWL)) and not says_nothing(iri))


def says_nothing(class_identifier: str) -> bool:
    """Whether every entity has this class."""
    return _in_full(class_identifier) in (f"{OWL}Thing", f"{OWL}NamedIndividual", f"{RDFS}Resource")


@lru_cache(maxsize=10_000)
def naming_rank(predicate: str, language: str, wanted: str) -> int:
    """How good a label this text makes; the smallest wins. Language counts before property."""
    name = term_name(predicate).lower()
    if name not in _NAMING:
        return NOT_A_NAME
    exact, language, wanted = language.lower() == wanted.lower(), _main(language), _main(wanted)
    if language == wanted or (wanted, language) == ("en", ""):
        tier = 0
    else:  # Wikidata's "mul" is for a name that is the same in many languages.
        tier = {"mul": 1, "en": 2, "": 2}.get(language, 3)
    return 2 * (tier * len(_NAMING) + _NAMING.index(name)) + (not exact)


def _main(language: str) -> str:
    return language.lower().partition("-")[0]


def _in_full(identifier: str) -> str:
    prefix, colon, rest = identifier.partition(":")
    return _NAMESPACES.get(prefix + colon, prefix + colon) + rest
