import pytest

from benchmarks.building import FILMS, MUSIC, ON_ANSWERS, ON_PATTERNS
from study.design.building.experiment_items import study_items
from study.design.study_file import read_study_file
from tests.study.design.building.studies import experiment, items_of, toml

AUTHORS = [["Bijan Parsia", "Ulrike Sattler"]]


@pytest.mark.parametrize(
    ("data", "queries"), [("films", FILMS[:1]), ("music", MUSIC[:1]), ("conferences", AUTHORS)]
)
def test_all_five_graph_experiments_build_on_the_files_as_they_are(folder, datasets, data, queries):
    files = sorted(map(str, (datasets / data).iterdir()))
    kinds = (experiment(kind, queries=queries) for kind in ON_ANSWERS + ON_PATTERNS)
    file = read_study_file(folder.study(f"[data.graph]\nfiles = {toml(files)}", *kinds))
    made = study_items(file, True, 1, lambda _: None)
    assert [len(each.stored.queries) for each in made.experiments] == [len(queries)] * 5
    shown = [s for each in made.experiments for i in items_of(each) for s in i.content.stimuli]
    labels = {node.label for stimulus in shown for tree in stimulus.trees for node in tree.nodes}
    assert labels >= set(queries[0])
    assert not any("://" in label or label.startswith("_:") for label in labels)
