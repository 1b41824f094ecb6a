import pytest

from core.errors import InputError
from core.graph import ReadOptions, read_graph
from tests.core.graph.plain import arcs, classes, read

FILMS = """Our films
Title,Year,Genre,Director,Cast,Follows
Ed Wood,1994,Comedy,Tim Burton,Johnny Depp; Martin Landau;,
Glen or Glenda,1953,,Ed Wood,Ed Wood,Ed Wood
"""
DIRECTOR = {"column": "director", "relation": "directedBy", "type": "Director"}
CAST = {"column": "cast", "relation": "actedIn", "type": "Actor", "separator": ";", "reverse": True}
ROWS = {"name": "title", "type": "Film", "links": [DIRECTOR, CAST]}
REMAKES = "title,year,director,cast\nDune,1984,Lynch,Sting\nDune,2021,Villeneuve,Zendaya\n"


def test_each_row_is_an_entity_with_an_arc_for_each_name(tmp_path):
    assert arcs(read(tmp_path / "f.csv", FILMS, rows=ROWS)) == {
        ("Ed Wood", "directedBy", "Tim Burton"),
        ("Johnny Depp", "actedIn", "Ed Wood"),
        ("Martin Landau", "actedIn", "Ed Wood"),
        ("Glen or Glenda", "directedBy", "Ed Wood"),
        ("Ed Wood", "actedIn", "Glen or Glenda"),
    }


def test_a_film_is_not_the_person_that_it_is_named_after(tmp_path):
    follows = {"column": "follows", "type": "Film"}
    rows = ROWS | {"type_column": "genre", "links": [DIRECTOR, CAST, follows]}
    graph = read(tmp_path / "f.csv", FILMS, rows=rows)
    film, person = graph.find_entity("Ed Wood (Film)"), graph.find_entity("Ed Wood")
    assert graph.node(film).classes == ("Comedy", "Film")
    assert set(graph.node(person).classes) == {"Actor", "Director"}
    assert list(graph.objects[graph.predicates == graph.relations.index("follows")]) == [film]


def test_rows_of_one_name_must_be_told_apart_or_declared_one(tmp_path):
    with pytest.raises(InputError, match='line 3: "Dune" also names an earlier row'):
        read(tmp_path / "f.csv", REMAKES, rows=ROWS)
    apart = read(tmp_path / "f.csv", REMAKES, rows=ROWS | {"id": "year"})
    assert {"Dune (1984)", "Dune (2021)"} < set(apart.identifiers)
    assert read(tmp_path / "f.csv", REMAKES, rows=ROWS | {"id": "title"}).entity_count == 5


def test_lists_that_were_not_split_are_pointed_out(tmp_path):
    graph = read(tmp_path / "f.csv", FILMS, rows=ROWS | {"links": [{"column": "cast"}]})
    assert "look like lists" in graph.notices[0]


def test_a_table_of_triples_can_add_the_hierarchy(tmp_path):
    (tmp_path / "f.csv").write_text(FILMS)
    (tmp_path / "classes.csv").write_text("subject,predicate,object\nActor,subClassOf,Person\n")
    graph = read_graph(list(tmp_path.glob("*.csv")), ReadOptions(rows=ROWS))
    assert classes(graph)["Johnny Depp"] == ("Actor", "Person")


@pytest.mark.parametrize(
    ("text", "rows", "message"),
    [
        (FILMS, ROWS | {"name": "Titel"}, 'no column "Titel". Did you mean "Title"'),
        (FILMS + ",1999,,Nobody,,\n", ROWS, 'line 5: "title" is empty'),
        (
            "title,year,follows\nDune,1984,\nDune,2021,\nPart Two,2024,Dune\n",
            {"name": "title", "id": "year", "links": [{"column": "follows"}]},
            r'line 4: "Dune" under "follows" could mean several rows.*"Dune \(2021\)"',
        ),
    ],
)
def test_a_mapping_that_does_not_fit_is_refused(tmp_path, text, rows, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path / "f.csv", text, rows=rows)
