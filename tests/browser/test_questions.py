"""Each type of question, from a key, a click or a tap to the export, with Back in between."""

import json

import pytest
from playwright.sync_api import expect

from study.design.building import build_study
from study.design.study_file import read_study_file
from study.fieldwork import team
from study.reporting.export import export_files
from tests.browser.accessibility import serious_faults
from tests.browser.chromium import LAPTOP, PHONE
from tests.browser.participant import Participant
from tests.browser.server import Server
from tests.study.design.building.studies import Folder, experiment
from tests.study.design.experiments.test_annotation import LABEL, LABELS, MARKS, SLIDER, question
from tests.study.reporting.report.studies import rows_of

TEXT = "👩‍👩‍👧 We <b>met</b> Ada Lovelace\n\nin 東京."
TREE = [["Emma", "written by", "Austen"], ["Clueless", "based on", "Emma"], ["Emma", "in", "1815"]]
MANY = [*(f"kind {n}" for n in range(497)), "Café bar", "café", {"name": "x", "description": "tea"}]
STUDIES = {
    "labels": ({"text": "Cheap, but slow."}, [LABEL | {"required": False}, LABELS]),
    "many": ({"text": "A place."}, [question(t, options=MANY) for t in ("label", "labels")]),
    "slider": ({"text": "Tea."}, [SLIDER]),
    "words": ({"text": TEXT}, [MARKS]),
    "tree": ({"tree": TREE}, [MARKS]),
}


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    folder = Folder(tmp_path_factory.mktemp("questions"))
    folder.write("r.csv", "query,condition,text\n" + "".join(f"q,{c},is {c}\n" for c in "wxyz"))
    experiments = {"ranking": experiment("ranking", items="r.csv")}
    for name, (row, questions) in STUDIES.items():
        folder.write(f"{name}.jsonl", json.dumps(row))
        experiments[name] = experiment("annotation", items=f"{name}.jsonl", questions=questions)
    team_of_two = 'annotators = ["ana", "ben"]'
    last = 'after = [{ name = "last", question = "Anything else?" }]'
    for name, table in experiments.items():
        file = folder.write("s.toml", f'name = "{name}"\n{team_of_two}\n{last}\n{table}')
        build_study(folder.database, read_study_file(file))
    with Server(folder.database.file, folder.path) as server:
        yield folder.database, server


class Annotator(Participant):
    def __init__(self, new_page, served, study, by_touch=False):
        super().__init__(new_page(PHONE if by_touch else LAPTOP, has_touch=by_touch))
        self.database, self.study, self.name = served[0], study, "ben" if by_touch else "ana"
        self.by_touch, self.errors = by_touch, []
        self.page.on("pageerror", lambda error: self.errors.append(error))
        self.open(f"{served[1].url}/?token={team.tokens(self.database, study)[self.name]}")
        self.agree().skip_instructions()

    def box(self, name):
        return self.page.get_by_role("checkbox", name=name, exact=True)

    def ticked(self):
        return self.page.locator(":checked, [aria-checked=true]").evaluate_all(
            "all => all.map((each) => each.ariaLabel ?? each.value ?? each.textContent)"
        )

    def hand_in(self):
        """Returns what the export has, once Back has shown the answer as it was given."""
        given = self.ticked()
        assert not self.scrolls
        assert self.by_touch or serious_faults(self.page) == []
        self.confirm()
        self.saved().click("Back")
        assert (self.ticked(), self.errors) == (given, [])
        rows = rows_of(export_files(self.database, self.study)["answers.csv"])
        return [row["value"] for row in rows if row["annotator"] == self.name]


def test_labels_are_chosen_by_their_keys(new_page, served):
    ana = Annotator(new_page, served, "labels")
    ana.press("1", "Backspace")
    for _ in range(2):
        ana.page.get_by_text("good", exact=True).click()
    assert ana.ticked() == []
    ana.press("1", "b", "Enter", "3", "1", "2", "1")
    expect(ana.page.get_by_role("radio", name="bad")).to_have_accessible_description("Not good")
    assert ana.hand_in() == ["bad", "food;service"]


def test_one_of_500_labels_is_found_by_typing(new_page, served):
    ana = Annotator(new_page, served, "many")
    ana.page.keyboard.type("CAFE")
    expect(ana.page.get_by_role("radio")).to_have_count(2)
    ana.page.keyboard.type("\n\ntea\nnd 49")
    ana.press("ArrowDown", "Enter")
    ana.page.keyboard.type("zzz\n")
    ana.sees("No label matches.")
    ana.press("Escape")
    assert ana.hand_in() == ["café", "kind 149;x"]


@pytest.mark.parametrize(("by_touch", "value"), [(False, "-0.4"), (True, "0")])
def test_a_slider_has_no_value_until_one_is_chosen(by_touch, value, new_page, served):
    person = Annotator(new_page, served, "slider", by_touch)
    person.press("Enter")
    person.sees("Please answer")
    if by_touch:
        person.page.get_by_role("slider").tap()  # In the middle, where the unseen thumb rests.
    else:
        person.press("-", "0", ".", "5", "ArrowRight")
    assert person.hand_in() == [value]
    expect(person.page.get_by_role("slider")).to_have_value(value)


def test_words_are_marked_at_their_code_points(new_page, served):
    ana = Annotator(new_page, served, "words")
    ana.box("Lovelace").drag_to(ana.box("Ada"))
    ana.press("Enter")
    expect(ana.page.get_by_role("alert").last).to_contain_text("Choose a label")
    ana.press("1")
    ana.box("We").dblclick()
    ana.press("1")
    ana.button("Remove wrong: We").click()
    ana.press("2", "End", "Shift+ArrowLeft", " ")
    ben = Annotator(new_page, served, "words", by_touch=True)
    for name in ("Ada", "We", "Lovelace", "We", "wrong", "東京", ".", "missing"):
        ben.box(name).tap()
    expected = [
        {"start": TEXT.index(text), "end": TEXT.index(text) + len(text), "text": text, "label": l_}
        for text, l_ in (("Ada Lovelace", "wrong"), ("東京.", "missing"))
    ]
    assert json.loads(*ana.hand_in()) == json.loads(*ben.hand_in()) == expected


def test_nodes_and_arcs_are_marked_where_they_are_drawn(new_page, served):
    ben = Annotator(new_page, served, "tree", by_touch=True)
    assert serious_faults(ben.page) == []
    for part in ben.page.locator("svg [role=checkbox]").all():
        assert part.text_content() in part.get_attribute("aria-label")
    for drawn, label in (("based on", "wrong"), ("Austen", "missing")):
        ben.page.locator("svg").get_by_text(drawn, exact=True).tap()
        ben.box(label).tap()
    marked = {(mark["text"], mark["label"], "arc" in mark) for mark in json.loads(*ben.hand_in())}
    assert marked == {("Clueless based on Emma", "wrong", True), ("Austen", "missing", False)}


@pytest.mark.parametrize("by_touch", [False, True])
def test_texts_are_put_in_order(by_touch, new_page, served):
    who = Annotator(new_page, served, "ranking", by_touch)
    panes = who.page.locator(".tj-pane")
    spots = {text[-1]: at for at, text in enumerate(map(str.strip, panes.all_inner_texts()))}
    for condition in "xwyxz":  # The second x frees the first place.
        panes.nth(spots[condition]).tap() if by_touch else who.press("abcd"[spots[condition]])
    who.press("Enter")
    who.sees("Please give each one a place.")
    panes.nth(spots["x"]).click()
    assert who.hand_in() == ["z;w;y;x"]
