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


def typed(number):
    return {"@type": "g:Int64", "@value": int(number)}


def lists(of_nodes, node, of_edges, edge):
    whole = {of_nodes: [node(*each) for each in NODES], of_edges: [edge(1), edge(2)]}
    return {"g.json": json.dumps(whole)}


INTERACTION = '<att name="interaction" value="wrote"/></edge>'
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
    "ends named after their kind": {
        "n.tsv": nodes("#protein_id\tpreferred_name\tkind\tsize", "{0}\t{1}\t{2}\t9"),
        "e.txt": edges("protein1 protein2 edge score", "{} {} wrote 490"),
    },
    "ends beside a provenance": {
        "n.csv": nodes("node_id,name,type"),
        "e.csv": edges("node_id_start,node_id_end,rel_type,source", "{},{},wrote,archive"),
    },
    "R's row numbers": {
        "n.csv": nodes('"",name,type'),
        "e.csv": '"",from,to,label\n1,Mira Holt,Salt Road,wrote\n2,Ivo Lenz,Salt Road,wrote',
    },
    "PyKEEN": {
        "t.csv": "head_id,head_label,relation_id,relation_label,tail_id,tail_label\n"
        "1,Mira Holt,1,wrote,3,Salt Road\n2,Ivo Lenz,1,wrote,3,Salt Road",
        "n.csv": nodes("id,type", "{0},{2}"),
    },
    "KGTK and YAGO": {
        "t.tsv": edges("node1\tlabel\tnode2", "<Q{}>\t<wrote>\t<Q{}>\n")
        + nodes("", "<Q{0}>\tlabel\t'{1}'@en\n<Q{0}>\trdf:type\t<{2}>")
    },
    "XGMML": {
        "g.xgmml": '<graph xmlns="http://www.cs.rpi.edu/XGMML">'
        + nodes("", '<node id="{}" label="{}"><att name="type" value="{}"/></node>')
        + edges("", '<edge source="{}" target="{}" label="a (wrote) b">' + INTERACTION)
        + "</graph>"
    },
    "GraphSON": {
        "g.json": "\n".join(
            json.dumps(
                {
                    "id": typed(id_),
                    "label": type_,
                    "outE": {"wrote": [{"inV": typed(3)}]} if type_ == "Person" else {},
                    "properties": {"name": [{"id": typed(9), "value": name}]},
                }
            )
            for id_, name, type_ in NODES
        )
    },
    "networkx's adjacency": {"g.json": json.dumps(nx.adjacency_data(network("name")))},
    "Hetionet's JSON": lists(
        "nodes",
        lambda id_, name, type_: {"kind": type_, "identifier": id_, "name": name},
        "edges",
        lambda id_: (
            {"source_id": ["Person", id_], "target_id": ["Book", 3], "kind": "wrote"}
            | {"data": {"source": "archive"}}
        ),
    ),
    "nodes known by name": lists(
        "entities",
        lambda _, name, type_: {"name": name, "entityType": type_},
        "relations",
        lambda id_: {"from": NODES[id_ - 1][1], "to": "Salt Road", "relationType": "wrote"},
    ),
    "whole nodes as ends": lists(
        "nodes",
        lambda id_, name, type_: {"id": id_, "name": name, "type": type_},
        "relationships",
        lambda id_: {"source": {"id": id_}, "target": {"id": 3}, "type": "wrote"},
    ),
    "a query in Neo4j's browser": {
        "g.json": json.dumps(
            [
                {
                    "n": {"identity": id_, "labels": [type_], "properties": {"name": name}},
                    "r": [
                        {"identity": 1, "start": id_, "end": 3, "type": "wrote", "properties": {}}
                    ]
                    * (type_ == "Person"),
                }
                for id_, name, type_ in NODES
            ]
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


@pytest.mark.parametrize(
    "text",
    [
        "% a ring\nu1 u2\nu2 u3\nu3 u1",
        "u1,u2,0.5\nu2,u3,1\nu3,u1,2",
        ";u1;u2;u3\nu1;0;1;0\nu2;0;0;0,5\nu3;1;;",
    ],
)
def test_edge_lists_and_matrices_are_read_with_a_notice(tmp_path, text):
    graph = graph_of(tmp_path, {"g.txt": text})
    assert {(s, o) for s, _, o in arcs(graph)} == {("u1", "u2"), ("u2", "u3"), ("u3", "u1")}
    assert any("g.txt: read as" in notice for notice in graph.notices)


@pytest.mark.parametrize(
    "listed", ["name,group\nMira,1\nIvo,2", "name,start,end,x,y\nMira,1,2,3,4\nIvo,2,3,4,5"]
)
def test_a_nodes_numbers_are_neither_its_name_nor_an_edge(tmp_path, listed):
    graph = graph_of(tmp_path, {"n.csv": listed, "e.csv": "from,to\nMira,Ivo"})
    assert arcs(graph) == {("Mira", "relatedTo", "Ivo")}


@pytest.mark.parametrize(
    "text",
    [
        "from,to,relation,source_id,target_id\na,b,knows,1,2",
        "head_id,tail_id,relation,from,to\na,b,knows,1999,2001",
        "source,subject,predicate,object,display_relation\nweb,a,knows,b,Knows well",
    ],
)
def test_of_several_columns_the_likeliest_make_the_arc(tmp_path, text):
    assert arcs(graph_of(tmp_path, {"e.csv": text})) == {("a", "knows", "b")}


def test_an_end_that_no_table_of_nodes_has_is_pointed_out(tmp_path):
    graph = graph_of(tmp_path, {"n.csv": "id,name\nmira,Mira", "e.csv": "from,to\nmira,ivo"})
    assert 'Ids in edges that no table of nodes has: 1, such as "ivo".' in graph.notices


def test_a_format_that_is_not_read_is_named_with_a_remedy(tmp_path):
    with pytest.raises(InputError, match="Open it in Gephi, and save it as GraphML"):
        graph_of(tmp_path, {"g.net": '*Vertices 2\n1 "a"\n2 "b"\n*Arcs\n1 2 1'})


def test_a_query_service_gives_names_beside_ids(tmp_path):
    text = "item,itemLabel,p,pLabel,value,valueLabel\nQ1,Mira Holt,P5,wrote,Q3,Salt Road"
    graph = graph_of(tmp_path, {"q.csv": text}, columns=["item", "p", "value"])
    assert arcs(graph) == {("Mira Holt", "wrote", "Salt Road")}


@pytest.mark.parametrize(
    ("other", "message"),
    [
        ("id,name\n7,Nobody", 'none of its ids, such as "7"'),
        ("id,name\n1,Mira\n1,Ivo", 'line 3: the id "1" stands for both "Mira" and "Ivo"'),
        ("1,3\n2,3", "both its columns hold the graph's ids"),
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
