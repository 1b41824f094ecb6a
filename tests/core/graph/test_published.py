"""One small graph, as each tool and each kind of data set would publish it."""

import csv
import json

import networkx as nx
import pytest

from core.errors import InputError
from core.graph import ReadOptions, read_graph
from core.graph.contents import contents_of
from tests.core.graph.plain import arcs, classes

ARCS = {("Mira Holt", "wrote", "Salt Road"), ("Ivo Lenz", "wrote", "Salt Road")}
CLASSES = {"Mira Holt": ("Person",), "Ivo Lenz": ("Person",), "Salt Road": ("Book",)}
NODES = [("1", "Mira Holt", "Person"), ("2", "Ivo Lenz", "Person"), ("3", "Salt Road", "Book")]
TRIPLES = "1\tP5\t3\n2\tP5\t3\n"


def nodes(header, line="{0},{1},{2}"):
    return "\n".join([*filter(None, [header]), *(line.format(*node) for node in NODES)])


def edges(header, line):
    return "\n".join([header, line.format(1, 3), line.format(2, 3)])


def graphml(node, edge):
    inside = nodes("", node) + edges("", edge)
    return f'<graphml xmlns:y="http://www.yworks.com/xml/graphml"><graph>{inside}</graph></graphml>'


def network(naming):
    graph = nx.DiGraph([(1, 3, {"relation": "wrote"}), (2, 3, {"relation": "wrote"})])
    graph.add_nodes_from((int(id_), {naming: name, "type": type_}) for id_, name, type_ in NODES)
    return graph


def binding(s, p, o, kind="uri"):
    terms = {
        key: {"type": "uri", "value": f"urn:{v}"} for key, v in zip("spo", (s, p, o), strict=True)
    }
    return terms | ({"o": {"type": kind, "value": o}} if kind != "uri" else {})


FORMS = {
    "Gephi": {
        "n.csv": nodes("Id,Label,timeset,Category", "{0},{1},,{2}"),
        "e.csv": edges("Source,Target,Type,Id,Label,timeset,Weight", "{},{},Directed,0,wrote,,1"),
    },
    "Gremlin": {
        "n.csv": nodes("~id,~label,code:String,desc:String", "{0},{2},X{0},{1}"),
        "e.csv": edges("~id,~from,~to,~label,source:String", "e,{},{},wrote,a catalogue"),
    },
    "Neo4j, with ids that recur in two groups": {
        "people.csv": "personId:ID(P),name,:LABEL\n1,Mira Holt,Person\n2,Ivo Lenz,Person",
        "books.csv": "bookId:ID(Book),title,year:int\n1,Salt Road,1999",
        "e.csv": ":START_ID(P),role,:END_ID(Book),:TYPE\n1,x,1,wrote\n2,y,1,wrote",
    },
    "APOC as CSV": {
        "all.csv": nodes("_id,_labels,name,_start,_end,_type,name", "{0},:{2},{1},,,,")
        + edges("", ",,,{},{},wrote,x")
    },
    "APOC as JSON": {
        "all.json": nodes(
            "", '{{"type":"node","id":"{0}","labels":["{2}"],"properties":{{"name":"{1}"}}}}'
        )
        + edges(
            "",
            '{{"id":"0","type":"relationship","label":"wrote",'
            '"start":{{"id":"{}"}},"end":{{"id":"{}"}}}}',
        )
    },
    "APOC as GraphML": {
        "g.graphml": graphml(
            '<node id="n{0}"><data key="label">:{2}</data><data key="name">{1}</data></node>',
            '<edge source="n{}" target="n{}" label="wrote"/>',
        )
    },
    "yEd": {
        "g.graphml": graphml(
            '<node id="n{0}"><data key="d6"><y:ShapeNode><y:NodeLabel hasText="false"/>'
            '<y:NodeLabel>{1}</y:NodeLabel></y:ShapeNode></data><data key="type">{2}</data></node>',
            '<edge source="n{}" target="n{}"><data key="d9"><y:EdgeLabel>wrote</y:EdgeLabel>'
            "</data></edge>",
        )
    },
    "Cytoscape's tables": {
        "n.csv": nodes("SUID,name,selected,shared name,type", "6{0},{1},false,{1},{2}"),
        "e.csv": "SUID,interaction,name,shared interaction,shared name\n"
        + "".join(f"7,wrote,x,wrote,{s} (wrote) {o}\n" for s, _, o in ARCS),
    },
    "Cytoscape's JSON": {
        "g.cyjs": json.dumps(
            {
                "data": {"name": "Books"},
                "elements": {
                    "nodes": [{"data": {"id": i, "name": n, "type": t}} for i, n, t in NODES],
                    "edges": [
                        {"data": {"source": i, "target": "3", "interaction": "wrote"}} for i in "12"
                    ],
                },
            }
        )
    },
    "SIF": {"g.sif": "1 wrote 3\n2 wrote 3 3\n3\n", "n.tsv": nodes("id,name,kind")},
    "SIF with abbreviations": {
        "g.sif": "source\tmetaedge\ttarget\n1\tPwB\t3\n2\tPwB\t3\n",
        "n.csv": nodes("id,name,kind"),
        "m.csv": "metaedge,abbreviation,edges\nPerson - wrote - Book,PwB,2\n",
    },
    "networkx and D3": {"g.json": json.dumps(nx.node_link_data(network("name"), edges="links"))},
    "two columns": {
        "train.txt": TRIPLES,
        "a.txt": nodes("", "{0}\t{1}") + "\n9\tIn no arc",
        "b.txt": nodes("", "{0}\t{2}"),
        "relation2id.txt": "wrote\tP5\n",
    },
    "JSON maps": {
        "train.txt": TRIPLES,
        "entities.json": json.dumps({i: {"label": n, "description": "x"} for i, n, _ in NODES}),
        "entity2types.json": json.dumps({"1": ["/t/a"], "2": ["/t/a"], "3": ["/t/b"], "9": ["c"]}),
        "a.json": json.dumps({"/t/a": "Person", "/t/b": "Book", "P5": "wrote"}),
    },
    "numbers for entities and relations alike": {
        "train.txt": "1\t1\t3\n2\t1\t3\n",
        "entities.dict": nodes("", "{0}\t{1}"),
        "descriptions.txt": nodes("", "{0}\t{1} is well known for many things"),
        "relations.dict": "1\twrote\n",
        "types.txt": nodes("", "{0}\t{2}"),
    },
    "OpenKE": {
        "train2id.txt": "2\n1 3 1\n2 3 1\n",
        "entity2id.txt": nodes("3", "{1}\t{0}"),
        "relation2id.txt": "1\nwrote\t1\n",
        "types.txt": nodes("", "{0}\t{2}"),
    },
    "names, with files that number them": {
        "train.txt": "".join("\t".join(arc) + "\n" for arc in ARCS),
        "entity2id.txt": nodes("", "{1}\t{0}"),
        "types.txt": nodes("", "{1}\t{2}"),
    },
    "several names on a line": {
        "t.txt": "1 wrote 3\n2 wrote 3\n",
        "entity.txt": "1\tMira Holt\tM. Holt\n2\tIvo Lenz\n3\tSalt Road",
        "types.txt": nodes("", "{0}\t{2}"),
    },
    "names and classes among the edges, with ids that recur": {
        "kg.csv": "relation,x_id,x_type,x_name,y_id,y_type,y_name\n"
        "wrote,1,Person,Mira Holt,1,Book,Salt Road\nwrote,2,Person,Ivo Lenz,1,Book,Salt Road"
    },
    "Wikidata's query service": {
        "q.csv": "who,whoLabel,wrote,wroteLabel,type,typeLabel\n"
        "Q1,Mira Holt,Q3,Salt Road,Q5,Person\nQ2,Ivo Lenz,Q3,Salt Road,Q5,Person\n"
        "Q3,Salt Road,,,Q7,Book"
    },
    "SPARQL's results in JSON": {
        "r.json": json.dumps(
            {
                "head": {"vars": ["s", "p", "o"]},
                "results": {
                    "bindings": [
                        *(binding(id_, "wrote", "3") for id_ in "12"),
                        *(binding(id_, "type", type_) for id_, _, type_ in NODES),
                        *(binding(id_, "name", name, "literal") for id_, name, _ in NODES),
                        binding("3", "year", "1999", "literal"),
                    ]
                },
            }
        )
    },
    "GEXF": {"g.gexf": "\n".join(nx.generate_gexf(network("label")))},
    "GML": {
        "g.gml": "\n".join(
            nx.generate_gml(nx.relabel_nodes(network("x"), {int(i): n for i, n, _ in NODES}))
        )
    },
    "JSON rows": {
        "t.jsonl": edges("", '{{"head": {}, "relation": "wrote", "tail": {}}}'),
        "n.json": json.dumps([{"id": i, "name": n, "type": t} for i, n, t in NODES]),
    },
}


def graph_of(folder, files, **options):
    for name, text in files.items():
        (folder / name).write_text(text)
    return read_graph([folder / name for name in files], ReadOptions(**options))


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_graph(tmp_path, form):
    graph = graph_of(tmp_path, FORMS[form])
    assert (arcs(graph), classes(graph), contents_of(graph).unnamed) == (ARCS, CLASSES, 0)


def test_it_says_which_column_names_the_nodes_and_a_key_changes_it(tmp_path):
    assert 'names from "desc:String"' in graph_of(tmp_path, FORMS["Gremlin"]).notices[0]
    assert list(graph_of(tmp_path, FORMS["Gremlin"], names=["code"]).labels) == ["X1", "X2", "X3"]
    with pytest.raises(InputError, match='Did you mean "code"'):
        graph_of(tmp_path, FORMS["Gremlin"], names=["cod"])


def test_a_relation_in_the_last_column_is_noticed(tmp_path):
    graph = graph_of(tmp_path, {"t.txt": "a\tb\tto\nb\tc\tto\nc\ta\tby\n"})
    assert arcs(graph) == {("a", "to", "b"), ("b", "to", "c"), ("c", "by", "a")}
    assert "read as subject, object, relation" in graph.notices[0]


def test_the_unnamed_are_counted(tmp_path):
    graph = graph_of(tmp_path, {"train.txt": TRIPLES, "names.json": '{"3": "Salt Road"}'})
    assert contents_of(graph).unnamed == 2
    assert "shown by their id: 2 of 3" in graph.notices[-1]


def test_edges_may_name_the_rows_of_an_ordinary_table_by_id(tmp_path):
    rows = {"name": "Label", "id": "Id", "links": [{"column": "Category", "relation": "is"}]}
    graph = graph_of(tmp_path, FORMS["Gephi"], rows=rows)
    assert arcs(graph) == ARCS | {(name, "is", class_) for _, name, class_ in NODES}


@pytest.mark.parametrize(
    "text",
    [
        "source,target\na,b",
        "from,to,weight\na,b,2",
        "Source,Target,Type,Label\na,b,Undirected,",
        "start_id,end_id\na,b",
    ],
)
def test_edges_need_no_relation(tmp_path, text):
    graph = graph_of(tmp_path, {"e.csv": text})
    assert arcs(graph) == {("a", "relatedTo", "b")}
    assert graph.notices == ('Edges with no "relation", called relatedTo: 1.',)


def test_a_query_service_gives_names_beside_ids(tmp_path):
    text = "item,itemLabel,p,pLabel,value,valueLabel\nQ1,Mira Holt,P5,wrote,Q3,Salt Road"
    graph = graph_of(tmp_path, {"q.csv": text}, columns=["item", "p", "value"])
    assert arcs(graph) == {("Mira Holt", "wrote", "Salt Road")}


@pytest.mark.parametrize(
    ("other", "message"),
    [
        ("id,name\n7,Nobody", 'none of its ids, such as "7"'),
        ("id,name\n1,Mira\n1,Ivo", 'line 3: the id "1" stands for both "Mira" and "Ivo"'),
        ("1,2\n2,3", "both its columns hold the graph's ids"),
        ("1,P5,3,1999\n2,P5,3,2001", 'Put the header "subject, predicate, object"'),
    ],
)
def test_a_file_that_does_not_fit_the_others_is_refused(tmp_path, other, message):
    with pytest.raises(InputError, match=message):
        graph_of(tmp_path, {"train.txt": TRIPLES, "other.csv": other})


def test_codex_has_every_arc_and_every_name_and_class_that_its_files_give(datasets):
    folder = datasets / "codex"
    typed, types, relations = (
        json.loads((folder / f"{name}.json").read_text())
        for name in ("entity2types", "types", "relations")
    )
    graph = read_graph(list(folder.iterdir()))
    ids = list(graph.identifiers)
    found = zip(graph.subjects, graph.predicates, graph.objects, strict=True)
    triples = map(str.split, (folder / "train.txt").read_text().splitlines())
    assert {(ids[s], graph.relations[p], ids[o]) for s, p, o in found} == {
        (s, relations[p]["label"], o) for s, p, o in triples
    }
    names = {id_: each["label"] for id_, each in types.items() if each["label"]}
    assert list(graph.labels) == [names.get(id_, id_) for id_ in ids]
    for entity, id_ in enumerate(ids):
        assert set(graph.node(entity).classes) == {names.get(each, each) for each in typed[id_]}
    assert contents_of(graph).unnamed == len(set(ids) - set(names))


@pytest.mark.parametrize(
    ("pattern", "arc_count", "listing", "columns"),
    [
        ("hetionet/*", 99_676, "hetionet/nodes.tsv", (0, 1, 2)),
        ("air-routes/*.csv", 57_645, "air-routes/air-routes-latest-nodes.csv", (0, 5, 1)),
    ],
)
def test_real_node_tables_give_every_name_and_class(datasets, pattern, arc_count, listing, columns):
    graph = read_graph(list(datasets.glob(pattern)))
    with (datasets / listing).open(encoding="utf-8") as file:
        _, *rows = csv.reader(file, delimiter="\t" if listing.endswith("tsv") else ",")
    found = {(n.id, n.label, *n.classes) for n in map(graph.node, range(graph.entity_count))}
    assert found == {tuple(" ".join(row[n].split()) for n in columns) for row in rows}
    assert len(graph.subjects) == arc_count
