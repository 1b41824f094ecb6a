"""Wikidata's full RDF holds each fact twice: as an arc, and as a node with ranks and references."""

from dataclasses import replace

import pyarrow as pa
import pyarrow.compute as pc

from core.graph.statements import LINKS, TEXT, Statements
from core.graph.vocabulary import RDF, WIKIDATA_ENTITY, WIKIDATA_PROPERTY

_CLAIM = "http://www.wikidata.org/prop/"
_ITS_VALUE = "http://www.wikidata.org/prop/statement/"
_BOOKKEEPING = (
    r"^https?://(wikiba\.se/ontology"
    r"|www\.wikidata\.org/(entity/statement|reference|value|prop/novalue|wiki/Special:EntityData)/)"
)


def without_bookkeeping(statements: Statements) -> Statements:
    links, values = statements.links, statements.values
    predicates = pc.unique(links["predicate"]).to_pylist()
    if not any(predicate.startswith(_CLAIM) for predicate in predicates):
        return statements
    is_sitelink = pc.and_(
        pc.equal(links["predicate"], "http://schema.org/about"),
        pc.match_substring_regex(links["subject"], r"^https?://[\w.-]*wik[a-z]+\.org/wiki/"),
    )
    pages = pc.unique(links["subject"].filter(is_sitelink))
    sites = links["object"].filter(
        pc.and_(pc.is_in(links["subject"], pages), pc.ends_with(links["predicate"], "/isPartOf"))
    )

    def are_facts(table: pa.Table, *columns: str) -> pa.Table:
        for column in columns:
            table = table.filter(pc.invert(pc.match_substring_regex(table[column], _BOOKKEEPING)))
        for others in (pages, pc.unique(sites)):
            table = table.filter(pc.invert(pc.is_in(table["subject"], others)))
        return table

    facts, texts = are_facts(links, *LINKS.names), are_facts(values, "subject")
    skipped = len(statements) - len(facts) - len(texts)
    has_arcs = any(predicate.startswith(WIKIDATA_PROPERTY) for predicate in predicates)
    added = [_declared_properties(texts), *([] if has_arcs else [_claims_as_arcs(links)])]
    notice = f"Wikidata's statement nodes, references and sitelinks, skipped: {skipped:,} triples."
    kept = replace(statements, links=pa.concat_tables([facts, *added]), values=texts)
    return kept.with_notices(notice) if skipped else kept


def _declared_properties(values: pa.Table) -> pa.Table:
    """wd:P26 has a label, which names the relation wdt:P26. It is no entity."""
    subjects = pc.unique(values["subject"])
    named = subjects.filter(pc.starts_with(subjects, f"{WIKIDATA_ENTITY}P"))
    rest = (pa.repeat(pa.scalar(f"{RDF}{name}", TEXT), len(named)) for name in ("type", "Property"))
    return pa.table([named, *rest], schema=LINKS)


def _claims_as_arcs(links: pa.Table) -> pa.Table:
    """For a file that has the nodes only."""
    deprecated = pc.unique(
        links["subject"].filter(pc.ends_with(links["object"], "#DeprecatedRank"))
    )
    claims = links.filter(pc.match_substring_regex(links["predicate"], rf"^{_CLAIM}P\d+$"))
    stated = links.filter(pc.starts_with(links["predicate"], f"{_ITS_VALUE}P"))
    stated = stated.filter(pc.invert(pc.is_in(stated["subject"], deprecated)))
    holders = claims["subject"].take(pc.index_in(stated["subject"], claims["object"]))
    relations = pc.replace_substring(stated["predicate"], _ITS_VALUE, WIKIDATA_PROPERTY)
    return pa.table([holders, relations, stated["object"]], schema=LINKS).drop_null()
