"""What a participant sees when the database goes away at each point of an answer."""

import pytest
from streamlit.testing.v1 import AppTest

from db.database import Database
from db.errors import StorageError
from study.analysis.collected import collect
from tests.browser.server import ROOT
from tests.plain_study import join, plain_study, trial_of


@pytest.fixture
def app(tmp_path, monkeypatch):
    """At the first trial, with 4 chosen."""
    monkeypatch.setenv("TREEJURY_DB", str(tmp_path / "study.db"))
    plain_study(Database(), "relevance", wording={"retry": "Noch einmal"})
    app = AppTest.from_file(str(ROOT / "pages/script/main.py"), default_timeout=60)
    app.query_params["token"] = trial_of(Database(), join(Database())).token
    app.run().radio[0].set_value("4")
    return app


def press_during_outage(app, *failing):
    def fail(_):
        raise StorageError("gone")

    with pytest.MonkeyPatch.context() as patch:
        for transaction in failing:
            patch.setattr(Database, transaction, fail)
        app.button[0].click().run()
    assert not app.exception


def test_an_answer_that_was_not_saved_stays_on_the_screen_for_another_try(app):
    press_during_outage(app, "write", "read")
    assert app.radio[0].value == "4"
    assert collect(Database(), "plain").answers.empty
    app.button[0].click().run()
    assert collect(Database(), "plain").answers.value.tolist() == ["4"]


def test_an_answer_that_was_saved_is_not_asked_for_again(app):
    press_during_outage(app, "read")
    assert not app.radio
    assert app.button[0].label == "Noch einmal"
    assert app.button[0].click().run().radio[0].value is None
    assert collect(Database(), "plain").answers.value.tolist() == ["4"]
