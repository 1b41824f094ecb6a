"""The forms under Create, and what they leave in the draft."""

import io

import pytest

from db.database import Database
from study.workbench.drafts import draft_with, saved_drafts
from study.workbench.folder import Folder
from study.workbench.uploads import store
from tests.pages.test_researcher_screens import labelled, opened, press, text

STUDY = 'name = "s"\n[[experiments]]\nkind = "questionnaire"\nitems = "t.csv"\n'
TABLE = "query,condition,text\n" + "".join(f"q{n},{c},{c} {n}\n" for n in range(3) for c in "xy")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("TREEJURY_DB", str(tmp_path / "s.db"))
    monkeypatch.setenv("TREEJURY_PASSWORD", "secret")
    folder = Folder.of(Database(tmp_path / "s.db"))
    store(folder, "t.csv", io.BytesIO(TABLE.encode()))
    return folder


@pytest.fixture
def draft(folder):
    return draft_with(folder, STUDY)


class Form:
    def __init__(self, draft, step, *folds):
        self.state = {f"fold-{fold}": True for fold in folds}
        self.app = opened("create", draft=draft.id, step=step, **self.state)

    def set(self, kind, key, value):
        self._run(getattr(self.app, kind)(key=key).set_value(value))

    def press(self, key):
        self._run(self.app.button(key=key).click())

    def _run(self, widget):
        for key in self.state:
            self.app.session_state[key] = True
        assert not widget.run().exception


def test_changing_one_standard_statement_or_adding_one_keeps_the_rest(draft):
    form, at = Form(draft, "Questions"), "draft/experiments/0"
    form.set("text_input", f"new-{at}/statements", "fluency")
    form.set("text_input", f"{at}/statements/fluency", "It *reads* well.")
    form.set("text_area", f"{at}/scale", "poor\n\n(no label)\ngood\n")
    (experiment,) = draft.checked().experiments
    assert experiment.statements == {
        "quality": "This text is of high quality.",
        "fluency": "It *reads* well.",
    }
    assert experiment.scale == ("poor", "", "", "good")
    form.press(f"remove-{at}/statements/quality")
    assert [*draft.checked().experiments[0].statements] == ["fluency"]


def test_a_question_keeps_its_labels_keys_through_new_labels_and_another_type(draft):
    at = "draft/experiments/0/questions/0"
    form = Form(draft, "Questions", f"{at}/options")
    form.press("new-draft/experiments/0/questions")
    form.set("text_input", f"{at}/question", "Which topics?")
    form.set("text_area", f"{at}/options", "sport\n\nnews")
    form.set("text_input", f"{at}/options/1/key", "n")
    form.set("text_area", f"{at}/options", "news\nsport\narts")
    form.set("selectbox", f"{at}/type", "labels")
    (question,) = draft.checked().experiments[0].questions
    assert (question.type, question.question) == ("labels", "Which topics?")
    assert [(o.name, o.key) for o in question.options] == [
        ("news", "n"),
        ("sport", ""),
        ("arts", ""),
    ]
    form.set("selectbox", f"{at}/type", "text")
    assert draft.checked().experiments[0].questions[0].type == "text"


def test_a_panels_code_is_set_and_a_fault_is_said_where_it_was_made(draft):
    form = Form(draft, "People", "draft/completion")
    form.set("selectbox", "draft/entry", "panel")
    form.set("selectbox", "new-draft/completion", "completed")
    form.set("text_input", "draft/completion/completed/url", "panel.example")
    assert "a link starts with https://" in text(form.app)
    form.set("text_input", "draft/completion/completed/code", "C1")
    form.set("text_input", "draft/completion/completed/url", "")
    settings = draft.checked().settings
    assert (settings.entry, settings.completion["completed"].code) == ("panel", "C1")


@pytest.mark.slow
def test_a_planned_comparison_is_chosen_from_those_of_the_draft(draft):
    form, at = Form(draft, "Size and power", "plan"), "draft/plan/primary"
    form.press(f"new-{at}")
    for key, name in {
        "experiment": "questionnaire",
        "measure": "quality",
        "a": "x",
        "b": "y",
    }.items():
        assert name in form.app.selectbox(key=f"{at}/0/{key}").options
        form.set("selectbox", f"{at}/0/{key}", name)
    assert draft.checked().settings.plan.primary[0].b == "y"
    assert "quality: x against y" in text(form.app)


def test_methods_and_phrases_are_chosen_from_what_there_is(folder):
    app = opened("create")
    app.button(key="goal-cluster-similarity").click().run()
    (draft,) = saved_drafts(folder)
    at = "draft/data/demo-films/phrases"
    form = Form(draft, "Experiments", "draft/experiments/0", "data-demo-films", at)
    form.set("multiselect", "draft/experiments/0/methods", ["ted", "lm"])
    form.set("selectbox", f"new-{at}", "actedIn")
    form.set("text_input", f"{at}/actedIn/0", "played in")
    form.set("text_input", f"{at}/actedIn/1", "had in its cast")
    assert draft.values()["experiments"][0]["methods"] == ["ted", "lm"]
    assert draft.values()["data"]["demo-films"]["phrases"] == {
        "actedIn": ["played in", "had in its cast"]
    }


def test_the_second_tab_to_change_a_text_goes_on_in_a_copy(draft, folder):
    tabs = [opened("create", draft=draft.id, step="Wording") for _ in range(2)]
    for tab, title in zip(tabs, ("Ana's", "Ben's"), strict=True):
        labelled(tab.text_input, "Title").set_value(title).run()
    assert "going on in a copy" in text(tabs[1])
    assert {each.values()["title"] for each in saved_drafts(folder)} == {"Ana's", "Ben's"}
    assert "What do you want to do?" in text(press(tabs[0], "Start a new draft"))
