import os
import subprocess
import sys

from study.design.building.experiment_items import study_items
from study.design.building.storing import Rows
from study.design.study_file import read_study_file
from tests.study.design.building.studies import FILMS, KEYWORDS, PAIR, TEXTS, experiment

_ON_TWO_WORKERS = """
import pathlib, sys
from study.design.building import workers
from study.design.building.experiment_items import study_items
from study.design.building.storing import Rows
from study.design.study_file import read_study_file

workers._WORTH_STARTING_WORKERS_SECONDS = workers._WORTH_USING_WORKERS_SECONDS = -1
made = study_items(read_study_file(pathlib.Path(sys.argv[1])), True, 2, lambda _: None)
print(ascii((Rows.of(made), made.hashes)))
"""


def test_the_items_are_the_same_whatever_the_hash_seed_and_the_number_of_workers(folder):
    folder.write("texts.csv", TEXTS + "q1,old,two\nq2,old,three\n")
    searches = {"data": "films", "queries": [KEYWORDS, ["Coen", "Clooney"]], "top": 12}
    pairs = {"data": "films", "queries": [PAIR, ["Bill Murray", "Tilda Swinton"]]}
    file = folder.study(
        FILMS + '[data.xml]\nfiles = ["courses.xml"]',
        *(experiment(f"cluster-{kind}", **searches) for kind in ("similarity", "relevance")),
        *(experiment(kind, **pairs) for kind in ("summary-choice", "verbalization")),
        experiment("pattern-triplet", margin=0.05, **pairs),
        experiment("xml-navigation", data="xml", queries=[["Advanced", "Database", "Systems"]]),
        *(experiment(kind, items="texts.csv") for kind in ("choice", "relevance", "questionnaire")),
    )
    another_seed = {"PYTHONHASHSEED": "2" if os.environ.get("PYTHONHASHSEED") == "1" else "1"}
    command = [sys.executable, "-c", _ON_TWO_WORKERS, file]
    there = subprocess.check_output(command, env=os.environ | another_seed, text=True)
    here = study_items(read_study_file(file), True, 1, lambda _: None)
    assert there.strip() == ascii((Rows.of(here), here.hashes))


def test_a_querys_items_depend_on_the_seed_and_not_on_the_other_queries(folder):
    def last(seed, queries):
        keys = {"queries": queries, "max_pairs_per_query": 2}
        made = folder.make(f"seed = {seed}", FILMS, experiment("cluster-similarity", **keys))
        return made.materials[-1]

    assert last(1, [KEYWORDS]) == last(1, [["Coen", "Clooney"], KEYWORDS]) != last(2, [KEYWORDS])
