"""Mistakes in a study file, and the messages that their authors read."""

import pytest

from study.design.experiments.queries import read_query_list
from study.design.study_file import read_study_file
from tests.study.design.building.studies import FILMS, KEYWORDS, PAIR, experiment

GOOD = FILMS + experiment("cluster-relevance", queries=[KEYWORDS])
KIND = '[[experiments]]\nkind = "cluster-relevance"\n'
PLAN = (
    '[plan]\nprimary = [{experiment = "cluster-relevance", measure = "%s", a = "%s", b = "size"}]\n'
)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (FILMS, "study.toml: `experiments` is missing"),
        ("raters = 3\n" + GOOD, 'line 2: unknown key "raters". Did you mean "raters_per_item"?'),
        (GOOD + "seed = 3", 'line 7, experiment 1: unknown key "seed". It belongs at the top'),
        (GOOD + "diameter = 3", 'unknown key "diameter". Choose from: captions,'),
        (GOOD + KIND + "querys = []", 'line 9, experiment 2: unknown key "querys". Did you mean'),
        (GOOD + KIND + "queries = [['a']]", 'two experiments are called "cluster-relevance"'),
        ("[experiments]\nkind = 'choice'", "start each with [[experiments]]"),
        ("[data]\nfiles = ['a']\n" + KIND, "give it a name of its own: [data.NAME]"),
        (experiment("cluster_relevance"), 'Did you mean "cluster-relevance"?'),
        (KIND + "queries = ['Nolan', 'Oscar']", "each query is a list of its own"),
        (KIND + "queries = [['a']]", "The study has no data. Add [data.NAME]"),
        (GOOD + "data = 'film'", 'There is no [data.film]. Did you mean "films"?'),
        (GOOD + "method = 'tde'", 'there is no method "tde". Did you mean "ted"?'),
        (GOOD + "method = 'my.py:f'", '"my_module:my_function", without .py'),
        (GOOD + "method = 'absent:f'", "there is no absent.py beside the study file"),
        (GOOD + "top = 'many'", "`top`: it must be a whole number"),
        (GOOD + "scale = 7", "give a label for each point"),
        (GOOD + "statements = {a = 'b'}", "A relevance task has no `statements`"),
        (GOOD + "example = {stimuli = ['a', 'b']}", "`stimuli` must have one entry"),
        (GOOD + "practice = [{stimuli = ['a'], expected = 9}]", 'practice 1: "9" is no answer'),
        ("attention_checks = true\n" + GOOD, "line 2: `attention_checks`: it must be a number"),
        ("trials_per_participant = 1\n" + GOOD, "trials_per_participant is 1. Raise it to"),
        ("[completion]\ncode = 'A'\n" + GOOD, "start with [completion.OUTCOME]"),
        ("[wording]\nnxt = 'Weiter'\n" + GOOD, 'Did you mean "next"?'),
        (PLAN % ("ndgc", "best") + GOOD, 'there is no measure "ndgc". Did you mean "ndcg"?'),
        (PLAN % ("ndcg", "bets") + GOOD, 'there is no condition "bets". Did you mean "best"?'),
        ("title = “Hello”", "Use straight quotes"),
        ('[data.a]\nfiles = ["C:\\Users\\a.tsv"]', "Write paths with /"),
        ("a = " + "[" * 5000, "nested too deeply"),
    ],
    ids=lambda value: value[-30:],
)
def test_the_message_names_the_place_and_the_remedy(folder, source, words):
    assert words in folder.refusal(source)
    assert not folder.database.exists


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "windows-1252"])
def test_files_saved_on_windows_read_the_same(folder, encoding):
    def saved(name, text):
        return folder.write(name, text.replace("\n", "\r\n").encode(encoding))

    source = f'name = "s"\nconsent = """Café\nau lait"""\n{GOOD}'
    assert read_study_file(saved("study.toml", source)).settings.consent == "Café\nau lait"
    lines = '# our queries\nPenélope Cruz, Almodóvar\n\n"Downey, Jr.", Favreau, Marvel\n#1 Record\n'
    assert read_query_list(saved("queries.txt", lines))[0] == [
        ["Penélope Cruz", "Almodóvar"],
        ["Downey, Jr.", "Favreau", "Marvel"],
        ["#1 Record"],
    ]


def test_a_query_list_gives_the_same_items_as_queries_in_the_study_file(folder):
    folder.write("queries.txt", ", ".join(PAIR))
    listed = folder.make(FILMS, experiment("summary-choice", queries="queries.txt"))
    assert listed == folder.make(FILMS, experiment("summary-choice", queries=[PAIR]))


def test_a_guessed_encoding_of_queries_or_items_is_told(folder):
    folder.write("queries.txt", f"# Café\n{', '.join(PAIR)}".encode("windows-1252"))
    folder.write("items.csv", "text\nCafé".encode("windows-1252"))
    folder.write("items.jsonl", '{"text": "Café"}'.encode("windows-1252"))
    built = folder.build(
        FILMS,
        experiment("cluster-relevance", queries="queries.txt"),
        experiment("relevance", items="items.csv"),
        experiment("questionnaire", items="items.jsonl"),
    )
    for name in ("queries.txt", "items.csv", "items.jsonl"):
        assert f"{name} is not UTF-8, and was read as Windows-1252." in " ".join(built.notices)
