"""A study file from a browser reaches no code, and no file outside its folder."""

import pytest

from tests.study.design.building.studies import FILMS, KEYWORDS, PAIR, TEXTS, experiment


@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        ("cluster-similarity", {"methods": ["mine:f"]}),
        ("cluster-relevance", {"method": "mine:f"}),
        ("cluster-relevance", {"rankings": ["mine:f"]}),
        ("summary-choice", {"selectors": ["div", "mine:f"]}),
        ("summary-choice", {"similarity": "mine:f"}),
        ("pattern-triplet", {"similarities": ["pged", "mine:f"]}),
        ("verbalization", {"verbalizers": ["paver", "builtins:str"]}),
    ],
)
def test_no_code_is_loaded(folder, kind, keys):
    folder.write("mine.py", "open(__file__ + '.ran', 'w').close()")
    message = folder.refusal(FILMS, experiment(kind, queries=[PAIR], **keys), trusted=False)
    assert "only `treejury build` on the command line" in message
    assert not (folder.path / "mine.py.ran").exists()


@pytest.mark.parametrize("way", ["relative", "absolute", "link"])
def test_no_file_outside_the_folder_is_read(folder, way):
    outside = folder.path.parent / "outside.csv"
    outside.write_text(TEXTS)
    (folder.path / "link.csv").symlink_to(outside)
    name = {"relative": "../outside.csv", "absolute": str(outside), "link": "link.csv"}[way]
    folder.write("images.csv", f"image\n{name}\n")
    folder.write("texts.csv", TEXTS)
    for source in (
        f"[data.a]\nfiles = ['{name}']\n" + experiment("cluster-relevance", queries=[KEYWORDS]),
        FILMS + experiment("cluster-relevance", queries=name),
        experiment("cluster-relevance", queries=[{"terms": KEYWORDS, "answers": name}]),
        experiment("questionnaire", items=name),
        experiment("questionnaire", items="images.csv"),
        experiment("questionnaire", items="texts.csv", example={"stimuli": [{"image": name}]}),
    ):
        assert "is not an uploaded file" in folder.refusal(source, trusted=False)
    assert folder.build(experiment("choice", items="texts.csv"), trusted=False).action == "built"
    assert folder.build(experiment("choice", items=name)).action == "built"
