"""Each example, copied elsewhere and run with the commands in its README."""

import re
import shutil
from pathlib import Path

import pytest

from tests.command_line import treejury

EXAMPLES = Path(__file__).parents[1] / "examples"
COMPARED = {
    "annotation": set(),
    "language-models": {("preference", "model_a", "model_b"), ("preference", "model_b", "model_c")},
    "pooled-runs": {("ndcg", "words", "trigrams")},
    "new-distance": {("cohesion", "overlap", "lm"), ("separation", "overlap", "lm")},
    "two-systems": {(m, "fluent", "template") for m in ("fluency", "accuracy", "preference")},
    "ordinary-table": {("ndcg", "best", "size"), ("accuracy", "paver", "naturalowl-style")},
}


@pytest.mark.parametrize("name", sorted(p.parent.name for p in EXAMPLES.glob("*/study.toml")))
def test_example_goes_from_its_files_to_a_report(name, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES / name, tmp_path / name)
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("TREEJURY_DB", raising=False)
    for command in re.findall(r"(?m)^treejury (.*)", (EXAMPLES / "README.md").read_text("utf-8")):
        outcome = treejury(*command.replace("two-systems", name).split())
        assert outcome.code == 0, outcome.err
        assert "Left out" not in outcome.err

    experiments = treejury("report", name, "--simulated", "--json").json["experiments"]
    comparisons = [each for experiment in experiments for each in experiment["comparisons"]]
    tested = {(c["measure"], c["a"], c["b"]) for c in comparisons if c["difference"] is not None}
    assert COMPARED[name] <= tested
    if name == "annotation":
        agreement = {each["question"]: each["alpha"] for each in experiments[0]["agreement"]}
        assert [(key, alpha["level"], alpha["items"]) for key, alpha in agreement.items()] == [
            ("intent", "nominal", 10),
            ("topics", "masi", 10),
            ("mentions", "overlap", 10),
        ]
