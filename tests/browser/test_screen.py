"""What a participant expects of the keys, of Back, and of the layout."""

from playwright.sync_api import expect

from study.analysis.collected import collect
from tests.browser.accessibility import faults
from tests.browser.chromium import LAPTOP, PHONE, TOUCH
from tests.browser.participant import Participant
from tests.browser.relay import Relay
from tests.command_line import treejury

ESSAY = (
    "1. a step\n\n| x | y |\n|---|---|\n| 1 | 2 |\n\n```python\nreturn 1\n```\n\n"
    "<img src=/fetched> ![picture](/fetched) [link](/fetched)\n\n" + "A long text. " * 600
)


def in_view(element):
    expect(element).to_be_in_viewport(ratio=0.99)


def own_study(study, folder, settings, rows):
    (folder / "items.csv").write_text(rows, encoding="utf-8")
    source = f'name = "{study.name}"\n{settings}\nitems = "items.csv"'
    (folder / "study.toml").write_text(source, encoding="utf-8")
    assert treejury("build", folder, "--db", study.database.file).code == 0


def test_typing_a_reason_never_changes_the_choice_even_over_a_reconnect(study):
    with Relay(study.server.port) as relay:
        person = study.begin("choice", relay=relay)
        person.press("b")
        person.page.keyboard.type("more var")
        relay.fail("cut")
        person.page.keyboard.type("ied, a")
        with person.page.expect_websocket():
            relay.mend()
        person.page.keyboard.type("nd has a 1", delay=30)
        expect(person.page.get_by_role("radio", name="B")).to_be_checked()
        assert person.page.title() == "A short study"

        box = person.reload().page.get_by_role("textbox")
        box.evaluate("box => { box.value += '\\ud83d'; box.dispatchEvent(new Event('input')) }")
        expect(person.page.get_by_role("radio", name="B")).to_be_checked()
        person.click("Next").saved()
    assert study.values[1:] == ["more varied, and has a 1?"]


def test_a_second_number_corrects_the_marked_statement_and_back_corrects_the_trial(study):
    person = study.begin("questionnaire", cannot_judge=True)
    marked = person.page.locator("[aria-current=true]")
    person.press("2", "4")
    expect(marked).to_contain_text("correct English")
    person.press("Enter")
    expect(marked).to_contain_text("easy to understand")
    person.press("1", "Enter", "2", "Enter", "3")
    person.confirm()
    person.button("I cannot judge this").click()
    assert faults(person.page) == []
    person.page.keyboard.type("unknown")
    person.confirm()
    assert person.count("dialog") == 0
    person.saved()
    assert study.values == [*"4123", "unknown"]

    person.click("Back").sees("I cannot judge this: unknown")
    person.click("Back").press("ArrowDown", "5")
    person.click("Next").click("Next").saved().sees("3 of 4")
    assert study.values == [*"4523", "unknown"]


def test_one_browser_is_one_rater_to_the_end_where_no_tap_erases(study):
    person = study.begin({"kind": "relevance", "queries": 2})
    person.answer("3")
    person.page.go_back()
    person.open(study.link).sees("2 of 2")
    person.answer("4")
    person.sees("Thank you")
    expect(person.page.get_by_role("button")).to_have_count(0)
    assert collect(study.database, study.name).participants.state.tolist() == ["completed"]


def test_time_in_a_hidden_tab_is_counted_apart(study):
    page = study.new_page()
    page.clock.install()
    person = study.begin("relevance", page=page)
    page.clock.run_for(50)
    for hidden, minutes in ((False, "10:00"), (True, "50:00"), (False, "10:00")):
        page.evaluate(
            """value => {
                Object.defineProperty(document, 'hidden', {value, configurable: true});
                document.dispatchEvent(new Event('visibilitychange'));
            }""",
            hidden,
        )
        page.clock.fast_forward(minutes)
    person.answer("3")
    person.saved()
    (answer,) = collect(study.database, study.name).answers.itertuples()
    assert (answer.seconds // 300, answer.hidden_seconds // 300) == (4, 10)


def test_long_texts_leave_the_question_in_view_and_lie_one_swipe_apart(study, tmp_path):
    settings = '[[experiments]]\nkind = "choice"\nformat = "markdown"\nties = true'
    rows = "".join(f'"One line\nand another",{name},"{name}\n\n{ESSAY}"\n' for name in "xy")
    own_study(study, tmp_path, settings, f"query,condition,text\n{rows}")
    page, requested = study.new_page(LAPTOP, **TOUCH, color_scheme="dark"), []
    page.on("request", lambda request: requested.append(request.url))
    person = Participant(page).open(study.link).agree().skip_instructions()
    item = page.get_by_role("region", name="Item")
    for size in (LAPTOP, PHONE):
        page.set_viewport_size(size)
        for control in (page.get_by_role("radiogroup"), person.button("Next")):
            in_view(control)
        expect(page.get_by_role("button", name="B", exact=True)).to_have_count(int(size == PHONE))
        assert (person.scrolls, faults(page)) == (False, [])
    counts = [item.locator(part).count() for part in ("li", "table", "code .k", "a, img")]
    assert counts == [2, 2, 2, 0]
    assert "One line\nand another" in item.inner_text()
    assert not [url for url in requested if "fetched" in url]

    touch = page.context.new_cdp_session(page)
    for kind, x in [("touchStart", 330), *(("touchMove", x) for x in range(300, 0, -30))]:
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": 400}]})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    in_view(item.get_by_role("figure").last)
    page.get_by_text("About the same").tap()
    person.click("Next")
    assert study.values == ["tie"]


def test_on_a_phone_next_first_shows_the_text_that_was_never_in_view(study, tmp_path):
    rows = "".join(f"q,{name},{name * 3} {'A long text. ' * 600}\n" for name in "xy")
    settings = '[[experiments]]\nkind = "choice"\nties = true'
    own_study(study, tmp_path, settings, f"query,condition,text\n{rows}")
    person = Participant(study.new_page(PHONE)).open(study.link).agree().skip_instructions()
    person.page.get_by_text("About the same").click()
    person.press("Enter")
    person.sees("look at this one too")
    in_view(person.page.get_by_role("figure").last)
    assert study.values == []
    person.click("Next").saved()
    assert study.values == ["tie"]


def test_arabic_runs_from_right_to_left(study, tmp_path):
    settings = 'language = "ar"\n[[experiments]]\nkind = "choice"\nquery_label = "السؤال"'
    own_study(study, tmp_path, settings, "query,condition,text\nالطقس,x,ممطر.\nالطقس,y,مشمس.\n")
    person = Participant(study.new_page()).open(study.link).agree().skip_instructions()
    page = person.page
    assert page.locator("html").evaluate("root => [root.lang, root.dir]") == ["ar", "rtl"]
    pairs = (
        (page.get_by_text("السؤال"), page.get_by_text("الطقس")),
        page.get_by_role("figure").all(),
        (page.get_by_role("radio", name="A"), page.get_by_role("radio", name="B")),
    )
    for first, second in pairs:
        assert first.bounding_box()["x"] > second.bounding_box()["x"]
