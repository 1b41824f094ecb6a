import csv
import io

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.errors import InputError
from core.graph import read_graph
from tests.core.graph.plain import arcs, classes, read

NAME = st.sampled_from(
    ["NA", "007", "1984", "Amélie", "AC/DC", "a, b", "a;b|c", '"A" b', "#1", "s"]
)
TRIPLES = st.lists(st.tuples(NAME, st.sampled_from(["in", "by"]), NAME), min_size=1, max_size=8)
HEADERS = [("subject", "predicate", "object"), ("Source", "Relation", "Target")]


def as_text(rows, delimiter):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


@given(
    triples=TRIPLES,
    header=st.sampled_from([*HEADERS, ("HEAD", "REL", "TAIL")]),
    order=st.permutations(range(4)),
    delimiter=st.sampled_from(",;\t|"),
    above=st.sampled_from(["", "My films\n\n", "sep={}\n"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_a_table_with_a_header_gives_what_was_written(
    tmp_path_factory, triples, header, order, delimiter, above, encoding
):
    rows = [[(*row, "note")[n] for n in order] for row in [header, *triples]]
    text = above.format(delimiter) + as_text(rows, delimiter)
    graph = read(tmp_path_factory.getbasetemp() / "g.csv", text.encode(encoding))
    assert arcs(graph) == {(s, p, o) for s, p, o in triples if s != o}


@given(TRIPLES, st.sampled_from(",;\t|"))
def test_a_table_without_a_header_gives_what_was_written_or_asks(
    tmp_path_factory, triples, delimiter
):
    path, text = tmp_path_factory.getbasetemp() / "g.txt", as_text(triples, delimiter)
    try:
        graph = read(path, text)
    except InputError:
        graph = read(path, f"sep={delimiter}\n{text}", header=False)
    assert arcs(graph) == {(s, p, o) for s, p, o in triples if s != o}


def test_a_real_table_needs_no_header(datasets, tmp_path):
    path = datasets / "tiny/burton.tsv"
    headless = read(tmp_path / "g.tsv", path.read_bytes().partition(b"\n")[2])
    assert arcs(headless) == arcs(read_graph([path]))


def test_names_that_look_the_same_are_one_entity(tmp_path):
    spellings = ["Zoë Ball", "Zoe\u0308 Ball", "Zoë\xa0Ball", " Zoë  Ball ", '"Zoë\nBall"']
    graph = read(tmp_path / "g.csv", "s,p,o\n" + "".join(f"{s},in,x\n" for s in spellings))
    assert list(graph.identifiers) == ["Zoë Ball", "x"]


def test_a_workbook_keeps_numbers_as_names(tmp_path):
    book = openpyxl.Workbook()
    for row in [["Films"], [], HEADERS[1], ["John Hurt", "actedIn", 1984], ["NA", "in", "007"]]:
        book.active.append(row)
    book.save(tmp_path / "g.xlsx")
    graph = read_graph([tmp_path / "g.xlsx"])
    assert arcs(graph) == {("John Hurt", "actedIn", "1984"), ("NA", "in", "007")}


def test_other_column_names_can_be_given(tmp_path):
    text = "whom,who,how\nb,a,knows\n"
    graph = read(tmp_path / "g.csv", text, columns=["Who", "How", "Whom"])
    assert arcs(graph) == {("a", "knows", "b")}
    assert arcs(read(tmp_path / "g.csv", text, header=True)) == {("b", "a", "knows")}
    with pytest.raises(InputError, match=r'no column "hows". Did you mean "how"'):
        read(tmp_path / "g.csv", text, columns=["who", "hows", "whom"])


def test_cells_may_be_written_as_in_rdf(tmp_path):
    text = (
        "?s\t?p\t?o\n<http://e.org/x>\t<http://e.org/in>\t<http://e.org/Big_Fish>\n"
        '<http://e.org/x>\trdfs:label\t"Ann"@en\n<http://e.org/x>\trdf:type\tdbo:Actor\n'
        '<http://e.org/x>\t<http://e.org/born>\t"1966"^^xsd:gYear\n'
    )
    graph = read(tmp_path / "g.tsv", text)
    assert (arcs(graph), classes(graph)["Ann"]) == ({("Ann", "in", "Big Fish")}, ("Actor",))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("who,how,whom\na,p,b\nb,p,c\n", 'line 1: "who, how, whom" could be a header or a triple'),
        ("title,director,cast\nUp,Docter,Asner\n", "could be a header"),
        ("".join(f"knows,e{n},e{n + 1}\n" for n in range(9)), "second column is too varied"),
        ("a,b\nc,d\n", 'expected 3 columns, found 2.*"source, target" above edges'),
        ("s,p,o\na,p,b\na,p,\n", "line 3: the object is empty"),
        ("s,p,o\na,p,b\nGood Night, and Good Luck,p,b\n", "line 3: expected 3 columns, found 4"),
        ('s,p,o\na,p,"Til Death\nb,p,12"\nb,p,a\n', "line 2: a quote opens here"),
        ("a,p,b\n" * 4 + "subject,predicate,object\nb,p,c\n", "line 5: this header has data above"),
        ("subject,predicate,object\n", "no triples"),
    ],
)
def test_an_ambiguous_or_broken_table_is_refused_with_its_cause(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path / "g.csv", text)
