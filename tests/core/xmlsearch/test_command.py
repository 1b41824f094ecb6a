from tests.command_line import treejury

QUERY = ("Advanced", "Database", "Systems")


def test_json_holds_the_three_levels_and_each_patterns_tree(tmp_path):
    path = tmp_path / "a.xml"
    path.write_text("<a><b>x y</b><b>x y</b></a>")
    printed = treejury("xml", path, "x", "y", "--json").json
    assert printed["results"] == 4
    assert [(p["size"], p["count"]) for p in printed["patterns"]] == [(1, 2), (2, 2)]
    assert printed["classes"] == printed["collections"] == [[0], [1]]
    nodes = printed["patterns"][1]["nodes"]
    assert [(n["label"], n["keywords"]) for n in nodes] == [("a", []), ("b", ["x"]), ("b", ["y"])]


def test_plain_output_folds_the_collections_joined_at_the_root(courses_file):
    short = treejury("xml", courses_file, *QUERY).out
    assert "1. university/courses/course/title[Advanced, Database, Systems]" in short
    assert "line 6: <title> Advanced Database Systems" in short
    assert "university(" not in short
    folded = treejury("xml", courses_file, *QUERY, "--all").out.count("university(")
    assert f"university: {folded} collections, joined only at the root" in short


def test_root_joins_are_shown_when_there_is_nothing_else(tmp_path):
    path = tmp_path / "a.xml"
    path.write_text("<a><b>x</b><c>y</c></a>")
    assert (
        "1. a(b[x], c[y])\n     1 class, 1 pattern, 1 result" in treejury("xml", path, "x", "y").out
    )


def test_a_keyword_without_a_match_is_named_on_standard_error(courses_file):
    outcome = treejury("xml", courses_file, "Logic", "Datab", "--json")
    assert outcome.json == {"results": 0} | {
        key: [] for key in ("patterns", "classes", "collections", "groups")
    }
    assert 'matches "Datab". Did you mean "database"' in outcome.err


def test_a_missing_file_is_a_short_error(tmp_path):
    outcome = treejury("xml", tmp_path / "absent.xml", "x")
    assert (outcome.code, outcome.out) == (1, "")
    assert "absent.xml" in outcome.err
