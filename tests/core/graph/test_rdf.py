import bz2
import csv
import gzip
import json
from contextlib import suppress

import pyoxigraph as ox
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.errors import InputError
from core.graph import read_graph
from tests.core.graph.plain import arcs, classes, read

PREFIXES = """@prefix : <http://example.org/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
"""
TURTLE = f"""{PREFIXES}
:cruz a :Actor ; :name "Cruz" ; rdfs:label "Penélope Cruz"@en, "Penelope"@de ; :born 1974 ;
    :actedIn :Vanilla_Sky, <http://example.org/Jam%C3%B3n> ; :won [ a :Award ] .
:Actor rdfs:subClassOf :Person, [ a owl:Restriction ; owl:onProperty :actedIn ] .
:actedIn a owl:ObjectProperty ; rdfs:domain :Actor ; rdfs:label "played" .
"""
ARCS = {
    ("Penélope Cruz", "actedIn", "Vanilla Sky"),
    ("Penélope Cruz", "actedIn", "Jamón"),
    ("Penélope Cruz", "won", "Award"),
}
SYNTAXES = {
    "g.ttl": ox.RdfFormat.TURTLE,
    "g.nt": ox.RdfFormat.N_TRIPLES,
    "g.nq": ox.RdfFormat.N_QUADS,
    "g.trig": ox.RdfFormat.TRIG,
    "g.n3": ox.RdfFormat.N3,
    "g.jsonld": ox.RdfFormat.JSON_LD,
    "g.rdf": ox.RdfFormat.RDF_XML,
    "xml.owl": ox.RdfFormat.RDF_XML,
    "turtle.owl": ox.RdfFormat.TURTLE,
    "turtle.txt": ox.RdfFormat.TURTLE,
    "xml-with-no-suffix": ox.RdfFormat.RDF_XML,
}
RDF_XML = """<?xml version="1.0" encoding="{encoding}"?>
{doctype}
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
         xmlns:e="http://example.org/">
  <!-- <e:Film> -->
  <e:Film rdf:about="#Amélie">
    {inside}
  </e:Film>
</rdf:RDF>"""


def written_as(name):
    syntax, quads = SYNTAXES[name], ox.parse(TURTLE, ox.RdfFormat.TURTLE)
    if syntax.supports_datasets and name != "g.n3":
        quads = (ox.Quad(*quad.triple, ox.NamedNode("http://example.org/g")) for quad in quads)
    return ox.serialize(quads, format=syntax)


def rdf_xml(inside, doctype="", encoding="UTF-8"):
    return RDF_XML.format(inside=inside, doctype=doctype, encoding=encoding).encode(encoding)


@pytest.mark.parametrize("name", SYNTAXES)
@pytest.mark.parametrize(
    ("suffix", "save"),
    [
        ("", bytes),
        (".gz", gzip.compress),
        (".bz2", bz2.compress),
        ("", lambda data: data.decode().replace("\n", "\r\n").encode("utf-8-sig")),
        ("", lambda data: data.decode().encode("utf-16")),
        ("", lambda data: data.decode().encode("cp1252")),
    ],
)
def test_every_syntax_gives_the_same_graph(tmp_path, name, suffix, save):
    graph = read(tmp_path / (name + suffix), save(written_as(name)))
    assert arcs(graph) == ARCS
    assert classes(graph) == {
        "Penélope Cruz": ("Actor", "Person"),
        "Vanilla Sky": ("Thing",),
        "Jamón": ("Thing",),
        "Award": ("Award",),
    }


@pytest.mark.parametrize(("language", "label"), [("de", "Penelope"), ("fr", "Penélope Cruz")])
def test_labels_are_in_the_chosen_language_else_in_english(tmp_path, language, label):
    assert label in classes(read(tmp_path / "g.ttl", TURTLE, language=language))


def test_an_opaque_relation_goes_by_its_label(tmp_path):
    graph = read(tmp_path / "g.ttl", PREFIXES + ':a :P161 :b . :P161 rdfs:label "cast member" .')
    assert arcs(graph) == {("a", "cast member", "b")}


def test_blank_nodes_belong_to_their_file_whatever_the_order_of_files(tmp_path, monkeypatch):
    paths = [tmp_path / "a.ttl", tmp_path / "b.ttl"]
    for path in paths:
        path.write_text(f"{PREFIXES} :{path.stem} :has _:x .")
    graph = read_graph(paths)
    monkeypatch.setenv("TREEJURY_CACHE", str(tmp_path))
    again = read_graph([*reversed(paths), paths[0]])
    assert graph.entity_count == 4
    assert list(again.identifiers) == list(graph.identifiers)
    assert list(again.objects) == list(graph.objects)


def test_relative_iris_do_not_reveal_the_folder(tmp_path):
    graph = read(tmp_path / "g.ttl", "<#a> <knows> <b> .")
    assert list(graph.identifiers) == ["file:///b", "file:///g.ttl#a"]


def test_invalid_iris_are_kept_and_counted(tmp_path):
    graph = read(tmp_path / "g.nt", "<http://e.org/a b> <http://e.org/p> <http://e.org/100%> .")
    assert arcs(graph) == {("a b", "p", "100%")}
    assert "invalid IRIs, kept as written: 2" in graph.notices[0]


@pytest.mark.parametrize(
    ("name", "text"),
    [("g.n3", "{ :x :p :y } :says :b ."), ("g.ttl", ":a :says <<( :x :p :y )>> .")],
)
def test_a_quoted_statement_is_not_a_fact(tmp_path, name, text):
    graph = read(tmp_path / name, PREFIXES + text)
    assert "p" not in graph.relations
    assert "statements skipped" in graph.notices[0]


def test_rdf_xml_may_declare_entities_and_an_encoding(tmp_path):
    doctype = "<!DOCTYPE rdf:RDF [<!ENTITY e 'http://example.org/'>]>"
    data = rdf_xml('<e:in rdf:resource="&e;Łódź"/>', doctype, "ISO-8859-2")
    assert arcs(read(tmp_path / "g.rdf", data)) == {("Amélie", "in", "Łódź")}


def test_rdf_xml_opens_no_other_file(tmp_path):
    (tmp_path / "other.txt").write_text("private")
    doctype = f'<!DOCTYPE rdf:RDF [<!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    with pytest.raises(InputError, match="line 7"):
        read(tmp_path / "g.rdf", rdf_xml("<e:name>&e;</e:name>", doctype))


def test_a_json_ld_context_is_never_fetched(tmp_path):
    context = tmp_path / "context.jsonld"
    context.write_text('{"@context": {"@vocab": "http://example.org/"}}')
    with pytest.raises(InputError, match="nothing is ever fetched"):
        read(tmp_path / "g.jsonld", json.dumps({"@context": context.as_uri(), "name": "a"}))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("g.ttl", PREFIXES + ":a :p :b\n:c :p :d .", "g.ttl, line 5: this is not valid Turtle"),
        ("g.ttl", PREFIXES + ":a x:p :b .", "line 4: .*prefix x:"),
        ("g.ttl", PREFIXES + ":a :p <http://e.org/b .\n:c :p <d> .", 'line 4: .*no ">"'),
        ("g.nt", "<a:a> <a:p> <a:b> .\n<a:a> <a:p> .\n", "g.nt, line 2"),
        ("g.rdf", rdf_xml("<e:in></e:out>"), "g.rdf, line 7: this is not valid XML"),
        ("g.rdf", rdf_xml('<e:in rdf:resource="a" rdf:nodeID="b"/>'), "line 7: .*RDF/XML"),
        ("g.jsonld", '{\n"a": 1,\n}', "g.jsonld, line 3"),
        ("g.jsonld", "[" * 5_000 + "]" * 5_000, "nested too deeply"),
        ("g.json", '{"nodes": [{"id": 1}]}', 'no "edges" or "links"'),
        ("g.jsonld", '{"name": "a"}', "states nothing"),
        ("g.xml", "<films><film/></films>", "neither RDF/XML nor GraphML"),
        ("g.owl", '<Ontology xmlns="http://www.w3.org/2002/07/owl#"/>', "OWL/XML"),
    ],
    ids=lambda value: value[-20:],
)
def test_a_broken_file_is_refused_with_its_line_and_cause(tmp_path, name, content, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path / name, content)


@given(st.sampled_from(list(SYNTAXES)), st.floats(0, 1), st.integers(0, 9), st.binary(max_size=2))
def test_a_damaged_file_gives_a_sound_graph_or_the_input_error(
    tmp_path_factory, name, where, lost, added
):
    data = written_as(name)
    at = int(where * len(data))
    with suppress(InputError):
        graph = read(tmp_path_factory.getbasetemp() / name, data[:at] + added + data[at + lost :])
        assert len(graph.labels) == graph.entity_count
        assert all(label and not label.startswith("_:") for label in graph.labels)


def test_the_w3c_tests_give_their_expected_graphs(datasets, tmp_path):
    with (datasets / "w3c/index.tsv").open() as file:
        cases = list(csv.DictReader(file, delimiter="\t"))
    assert len(cases) == 40
    for case in cases:
        graph = read_graph([datasets / "w3c" / case["input"]])
        expected = datasets / "w3c" / (case["expected"] or case["input"])
        # Read strictly and written plainly, so that the files' own syntax plays no part.
        plain = ox.serialize(ox.parse(path=expected), format=ox.RdfFormat.N_TRIPLES)
        reference = read(tmp_path / expected.name, plain)
        assert arcs(graph) == arcs(reference), case["input"]
        assert (graph.entity_count, graph.notices) == (reference.entity_count, reference.notices)


def test_the_conference_files_read_as_they_are(datasets):
    graph = read_graph(list((datasets / "conferences").iterdir()))
    assert ("Abir Qasem", "holdsRole", "PC Member at ISWC2012(Research Track)") in arcs(graph)
    assert "iswc-2008-complete.rdf: invalid IRIs, kept as written: 1" in graph.notices[0]
    assert not [label for label in graph.labels if label.startswith("_:")]
