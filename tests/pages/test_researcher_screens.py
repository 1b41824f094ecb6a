import html
import time
from unittest import mock

import pytest
from streamlit.testing.v1 import AppTest

from db.database import Database
from pages.researcher.present.obstacles import network_obstacle
from study.design.building import build_study
from study.design.study_file import parse_study_file
from study.fieldwork import participation, pay, running
from study.fieldwork.progress import progress_of
from study.fieldwork.simulation import simulate
from study.reporting.report import Chart, Section, Table, Text
from study.reporting.review.analysis import analysis_of
from study.reporting.review.tags import tags_of
from tests.plain_study import join, work
from tests.study.analysis.findings import made_up
from tests.study.reporting.report.studies import HOSTILE
from tests.study.reporting.review.studies import OURS, THEIRS, built, dictate

SCREENS = ("studies", "monitor", "results", "present")

SHOW = "Show the verdicts now"


@pytest.fixture(autouse=True)
def _database_of_its_own(tmp_path, monkeypatch):
    monkeypatch.setenv("TREEJURY_DB", str(tmp_path / "s.db"))
    monkeypatch.setenv("TREEJURY_PASSWORD", "secret")


@pytest.fixture
def database(tmp_path):
    return built(tmp_path)


def _script(screen):
    from importlib import import_module

    import streamlit as st

    from pages.parts.routes import all_pages

    st.navigation(all_pages(), position="hidden")
    import_module(f"pages.researcher.{screen}").show()


def opened(screen, **state):
    app = AppTest.from_function(_script, args=(screen,), default_timeout=60)
    for key, value in {"signed_in": True, **state}.items():
        app.session_state[key] = value
    return app.run()


def markup(app):
    assert not app.exception
    bodies = (element.proto.body for element in app.get("html"))
    return "\n".join(body for body in bodies if not body.startswith("<style>"))


def text(app):
    return html.unescape(markup(app)) + "\n".join(each.value for each in app.markdown)


def labelled(widgets, label):
    return next(widget for widget in widgets if widget.label == label)


def press(app, label):
    return labelled(app.button, label).click().run()


def counts(app):
    return {metric.label: int(metric.value) for metric in app.metric}


@pytest.mark.parametrize("screen", SCREENS)
def test_a_screen_shows_nothing_before_the_password(database, screen):
    app = opened(screen, signed_in=False)
    assert ([each.label for each in app.button], text(app)) == (["Sign in"], "")


@pytest.mark.parametrize("screen", SCREENS)
def test_without_a_study_a_screen_says_how_to_get_one_and_makes_no_database(tmp_path, screen):
    assert "Make one under Create" in text(opened(screen))
    assert not list(tmp_path.iterdir())


def test_studies_says_what_to_do_at_each_stage(tmp_path):
    database = built(tmp_path, raters=2)
    assert opened("studies").code[0].value.endswith("/?study=s")
    stages = {
        "Share the link": lambda: None,
        "Follow it under Monitor": lambda: dictate(database),
        "Every answer is in": lambda: dictate(database),
        "Open it again": lambda: running.set_state(database, "s", "paused"),
        "download the report": lambda: running.set_state(database, "s", "closed"),
    }
    for advice, reach in stages.items():
        reach()
        assert advice in text(opened("studies"))


def test_the_monitor_tells_who_is_where_and_names_no_condition(database):
    dictate(database)
    dictate(database, trials=2)
    participation.join(database, "s", participation.new_token(), now=time.time() - 3600)
    simulate(database, "s", 2)
    app = opened("monitor")
    people = app.dataframe[0].value
    assert list(people["Status"]) == ["stalled", "active", "finished"]
    assert list(people["Answered"]) == ["0 of 9", "2 of 9", "9 of 9"]
    assert counts(app) == {
        "Active": 1,
        "Finished": 1,
        "Stalled": 1,
        "Failed a check": 0,
        "Excluded": 0,
    }
    assert OURS not in text(app) + people.to_csv()


def test_excluding_needs_a_reason_frees_the_places_and_can_be_undone(database):
    dictate(database)
    app = opened("monitor")
    assert "Give the participant's number" in text(press(app, "Exclude"))
    labelled(app.number_input, "Participant's number").set_value(1)
    assert "needs a reason" in text(press(app, "Exclude"))
    labelled(app.text_input, "Reason").set_value(HOSTILE)
    assert counts(press(app, "Exclude"))["Excluded"] == 1
    assert HOSTILE in text(app)
    assert "<script>" not in markup(app)
    assert progress_of(database, "s").answered == 0
    assert counts(press(app, "Undo for 1"))["Excluded"] == 0
    assert progress_of(database, "s").answered == 9


def test_the_monitor_pauses_closes_and_opens(database):
    app = opened("monitor")
    for verb, outcome in [("Pause", "paused"), ("Close", "closed"), ("Open", None)]:
        press(app, verb)
        assert getattr(participation.arrive(database, {"study": "s"}), "outcome", None) == outcome


def test_each_invitation_link_admits_someone(tmp_path):
    database = built(tmp_path, 'entry = "invitation"')
    app = opened("monitor")
    labelled(app.number_input, "How many").set_value(3)
    tokens = {link.split("token=")[1] for link in press(app, "Make links").code[0].value.split()}
    screens = [participation.arrive(database, {"token": token}) for token in tokens]
    assert list(map(type, screens)) == [participation.Welcome] * 3
    assert "only by invitation" in text(opened("present"))


def test_the_pay_list_is_erased_only_after_a_confirmation(database):
    dictate(database, link={"PROLIFIC_PID": "member42"})
    app = opened("monitor")
    assert labelled(app.button, "Erase the pay list").disabled
    app.checkbox[0].check().run()
    assert "It is empty" in text(press(app, "Erase the pay list"))
    assert pay.payees(database, "s") == []


def test_results_start_on_simulated_answers_only_while_there_is_no_real_one(database):
    press(opened("results"), "Simulate answers")
    simulated = progress_of(database, "s", simulated=True)
    assert simulated.answered == simulated.needed
    assert "These answers are simulated" in text(opened("results"))
    dictate(database)
    app = press(opened("results"), SHOW)
    assert "imulated" not in text(app)
    assert "rest on 9 answers" in text(app)
    app.segmented_control[0].set_value("Simulated").run()
    assert f"rest on {simulated.needed} answers" in text(app)


def test_verdicts_wait_behind_a_click_that_is_logged_until_the_study_is_closed(database):
    dictate(database)
    waiting = text(opened("results"))
    assert ("Data quality" in waiting, OURS in waiting) == (True, False)
    assert analysis_of(database, "s").findings.looks.early == ()
    assert "looked at once, at 9 answers" in text(press(opened("results"), SHOW))
    running.set_state(database, "s", "closed")
    assert OURS in text(opened("results"))


def test_the_monitor_says_when_the_next_planned_look_is(tmp_path):
    planned = '{experiment = "choice", measure = "preference", a = "x", b = "y"}'
    made_up.built(
        tmp_path, "choice", made_up.texts(), f"plan = {{looks = 3, primary = [{planned}]}}"
    )
    assert "the next planned look is at 3 answers" in text(opened("monitor"))


def test_results_show_every_word_number_and_chart_of_the_report(database):
    for side in (0, 1, 0):
        dictate(database, lambda q, s=side: s * (q == "apples"), lambda q, n: len(q) % 3 + n + 1)
    app = press(opened("results"), SHOW)
    shown, charts = text(app), []

    def check(part):
        match part:
            case Section():
                list(map(check, part.parts))
            case Text():
                assert part.text in shown
            case Table():
                cells = [part.legend, *part.header, *(cell for row in part.texts for cell in row)]
                assert all(f">{cell}<" in shown for cell in cells)
            case Chart():
                charts.append(part)

    list(map(check, analysis_of(database, "s").report.parts))
    assert len(app.get("vega_lite_chart")) == len(charts) > 0
    assert "<script>" not in markup(app)


def test_a_finding_opens_its_items_with_the_most_disputed_first(database):
    for side in (0, 1):
        dictate(database, lambda q, s=side: s * (q == "bridges"), reason=HOSTILE)
    dialog = text(press(press(opened("results"), SHOW), "See items"))
    assert dialog.index(" · bridges</h3>") < dialog.index(" · apples</h3>")
    assert f"A = {THEIRS}, B = {OURS}" in dialog
    assert "1 on bridges" in dialog


def test_a_tag_typed_beside_a_reason_is_stored(database):
    dictate(database)
    app = opened("results", tab="Reasons")
    app.session_state["tab"] = "Reasons"
    app.multiselect[0].set_value(["Clearer"]).run()
    assert list(tags_of(database, "s").values()) == [["clearer"]]


def test_no_file_is_made_before_it_is_asked_for(database):
    dictate(database)
    with mock.patch("study.reporting.review.downloads.as_html") as as_html:
        app = opened("results", tab="Downloads")
    assert len(app.get("download_button")) == 7
    as_html.assert_not_called()


def test_present_counts_real_answers_unless_the_simulated_are_chosen(database):
    simulate(database, "s", 2)
    app = opened("present")
    assert "0 answers" in text(app)
    dictate(database)
    assert "· 3 answers" in text(app.run())
    masked = app.get("vega_lite_chart")[0].proto
    assert (OURS in masked.spec + masked.alt, "Method 2: " in masked.alt) == (False, True)
    assert analysis_of(database, "s").findings.looks.early == ()
    shown = press(app, "Reveal the methods").get("vega_lite_chart")[0].proto.alt
    assert f"{OURS}: 3 × chosen" in shown
    assert shown.startswith(OURS) == masked.alt.startswith("Method 1: 3")
    assert analysis_of(database, "s").findings.looks.early == (9,)
    assert "· 6 simulated answers" in text(app.segmented_control[0].set_value("Simulated").run())


@pytest.mark.parametrize(
    ("host", "listening_on", "unreachable", "restart", "reopen"),
    [
        ("127.0.0.1", "127.0.0.1", True, True, True),
        ("localhost", "0.0.0.0", True, False, True),
        ("[::1]", "::1", True, True, True),
        ("0.0.0.0", "0.0.0.0", True, False, True),
        ("app.localhost", None, True, False, True),
        ("study.example", "localhost", False, True, False),
        ("192.0.2.7", "0.0.0.0", False, False, False),
    ],
)
def test_the_remedy_fits_the_address(host, listening_on, unreachable, restart, reopen):
    said = network_obstacle(f"http://{host}:8600/?study=s", listening_on)
    phrases = ("cannot reach", "--host 0.0.0.0", ":8600/present")
    assert [phrase in said for phrase in phrases] == [unreachable, restart, reopen]


def test_present_says_when_the_room_would_be_turned_away(tmp_path):
    database = built(tmp_path, raters=1)
    dictate(database)
    assert "Raise raters_per_item" in text(opened("present"))
    running.set_state(database, "s", "paused")
    assert "is paused, so nobody can begin" in text(opened("present"))


def test_the_study_chosen_holds_through_several_changes(tmp_path, database):
    for name in ("t", "u"):
        source = (tmp_path / "study.toml").read_text("utf-8").replace('"s"', f'"{name}"', 1)
        build_study(database, parse_study_file(source, tmp_path / "study.toml"))
    app = opened("monitor", study="t")
    assert app.code[0].value.endswith("=t")
    for name in ("u", "s", "t"):
        assert app.selectbox[0].set_value(name).run().code[0].value.endswith(f"={name}")


def test_results_open_while_one_of_three_conditions_has_no_answer(tmp_path):
    rows = "".join(f"apples,{condition},by {condition}\n" for condition in "xyz")
    (tmp_path / "texts.csv").write_text(f"query,condition,text\n{rows}", "utf-8")
    source = 'name = "s"\n[[experiments]]\nkind = "relevance"\nitems = "texts.csv"\n'
    database = Database(tmp_path / "s.db")
    build_study(database, parse_study_file(source, tmp_path / "study.toml"))
    work(database, join(database, "s"), trials=2)
    assert text(press(opened("results"), SHOW)).count("There are no answers yet on relevance") >= 2


def test_results_open_when_an_experiment_has_the_name_of_another_and_a_number(tmp_path):
    again = '[[experiments]]\nkind = "relevance"\nname = "relevance-2"\nitems = "texts.csv"'
    dictate(built(tmp_path, again, conditions=("x", "y", "z")))
    app = press(opened("results"), SHOW)
    assert "relevance-2: 9 answers" in text(app)
    assert [each.label for each in app.button].count("See all items") == 3
