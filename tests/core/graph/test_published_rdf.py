"""RDF as Wikidata, ontology editors and careless scripts write it."""

import pytest

from core.errors import InputError
from tests.core.graph.plain import arcs, classes, read
from tests.core.graph.test_rdf import PREFIXES

WIKIDATA = f"""{PREFIXES}
@prefix wd: <http://www.wikidata.org/entity/> .
@prefix wdt: <http://www.wikidata.org/prop/direct/> .
@prefix p: <http://www.wikidata.org/prop/> .
@prefix ps: <http://www.wikidata.org/prop/statement/> .
@prefix s: <http://www.wikidata.org/entity/statement/> .
@prefix wb: <http://wikiba.se/ontology#> .
@prefix schema: <http://schema.org/> .
wd:Q1 a wb:Item ; rdfs:label "Ивен"@bg, "Iven"@mul ; p:P19 s:a, s:b ; p:P31 s:c .
s:a ps:P19 wd:Q2 ; wb:rank wb:NormalRank ; <http://www.wikidata.org/prop/qualifier/P17> wd:Q3 .
s:b ps:P19 wd:Q3 ; wb:rank wb:DeprecatedRank .
s:c ps:P31 wd:Q5 .
wd:Q2 rdfs:label "Vienna"@en, "Wien"@mul .
wd:Q5 rdfs:label "human"@en .
wd:P19 a wb:Property ; rdfs:label "place of birth"@en .
<https://de.wikipedia.org/wiki/Wien> schema:about wd:Q2 ; schema:name "Wien"@de ;
    schema:isPartOf <https://de.wikipedia.org/> .
<https://de.wikipedia.org/> wb:wikiGroup "wikipedia" .
"""
RDF_XML = """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:e="http://example.org/café#" xml:base="http://example.org/">
<rdf:Description xml:base="wines/" rdf:about="red">{}<e:from rdf:resource="../Rhône"/>
</rdf:Description><rdf:Description rdf:about="http://example.org/wines/red"/></rdf:RDF>"""


@pytest.mark.parametrize("direct", ["", "wd:Q1 wdt:P19 wd:Q2 ; wdt:P31 wd:Q5 ."])
def test_wikidatas_full_form_gives_each_fact_once(tmp_path, direct):
    graph = read(tmp_path / "g.ttl", WIKIDATA + direct)
    assert (arcs(graph), graph.entity_count) == ({("Iven", "place of birth", "Vienna")}, 2)
    assert set(graph.classes.names) == {"Thing", "human"}
    assert "statement nodes" in graph.notices[0]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("g.ttl", ":a :to :b ~ :claim {| :by :c ; :year 1999 |} . :c :doubts :claim ."),
        ("g.n3", "{ ?x :to ?y } => { ?y :to ?x } . :a :to :b ."),
    ],
)
def test_statements_about_statements_are_skipped_and_counted(tmp_path, name, text):
    graph = read(tmp_path / name, PREFIXES + text)
    assert (arcs(graph), graph.entity_count) == ({("a", "to", "b")}, 2)
    assert "statements skipped" in graph.notices[0]


@pytest.mark.parametrize(
    ("prolog", "inner", "name"),
    [
        ("", '<e:name rdf:parseType="Literal">A <b>red</b> &amp; dry</e:name>', "A red & dry"),
        ("", '<e:note rdf:parseType="Literal"/>', "red"),
        ('<?xml version="1.0" encoding="latin-1"?>', "<e:name>Côte</e:name>", "Côte"),
        (
            "<!DOCTYPE r [<!ENTITY % p \"<!ENTITY n 'Syrah'>\">%p;]>",
            "<e:name>&n;</e:name>",
            "Syrah",
        ),
    ],
)
def test_valid_rdf_xml_is_read(tmp_path, prolog, inner, name):
    data = (prolog + RDF_XML.format(inner)).encode("latin-1" if "latin" in prolog else "utf-8")
    graph = read(tmp_path / "g.rdf", data)
    assert arcs(graph) == {(name, "from", "Rhône")}
    assert "http://example.org/wines/red" in list(graph.identifiers)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("g.ttl", ':a :name "A ;\n :to :b .\n:b :name B" .', "line 4: a quote is not closed"),
        ("g.ttl", ':a :name "A .\n:b :name "B" .', "line 4: a quote is not closed"),
        ("g.ttl", ':a :name "A .\n' + "#" * 17_000_000, "line 4: a quote is not closed"),
        ("g.ttl", f':a :note "{"a" * 17_000_000}" .', "longer than 16 MB"),
        ("g.graphml", "<graphml>" + "<graph>" * 300, "line 1: elements are nested over 256 deep"),
    ],
    ids=lambda value: value[:20],
)
def test_a_fault_that_a_library_hides_is_named(tmp_path, name, text, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path / name, (PREFIXES if name == "g.ttl" else "") + text)


def test_a_text_may_quote_statements(tmp_path):
    example = ":a :to :b .\n:b :to :c ."
    text = f'{PREFIXES}:x a :Doc ; :to :y ; :example """{example}""" . # 5" disk'
    assert classes(read(tmp_path / "g.ttl", text))["x"] == ("Doc",)
