"""Faults that other study tools have shipped."""

import time

from playwright.sync_api import expect

from study.analysis.collected import collect
from tests.browser.chromium import PHONE
from tests.browser.ordeal import FAULTS, Ordeal
from tests.browser.participant import Participant
from tests.browser.relay import Relay

AWKWARD = (
    "1. x",
    "a_b_c",
    "$5 or $6",
    "<b>",
    '"',
    "a\\b",
    "千与千寻",
    "*a* :red[b] :material/home:",
)


def test_when_the_last_save_fails_there_is_no_code_until_a_retry_works(study):
    codes = {"completed": {"code": "C0DE_42", "url": "https://panel.invalid/done"}}
    person = study.begin({"kind": "choice", "queries": 1}, completion=codes)
    study.execute("CREATE TRIGGER full BEFORE INSERT ON answers BEGIN SELECT RAISE(FAIL, 'x'); END")
    try:
        person.press("a")
        person.page.keyboard.type("clearer")
        person.press("Enter")
        person.sees("could not be saved")
        assert "C0DE_42" not in person.text
        assert study.values == []
    finally:
        study.execute("DROP TRIGGER full")
    person.sees("C0DE_42")
    way_back = person.page.get_by_role("link", name="Return to the panel")
    expect(way_back).to_have_attribute("href", "https://panel.invalid/done")
    assert study.values[1:] == ["clearer"]


def test_two_tabs_give_one_answer_and_leave_the_next_trial_untouched(study):
    first = study.begin("similarity")
    second = Participant(study.new_page()).open(first.page.url)
    first.answer("5")
    first.saved()
    second.answer("1")
    second.sees("That answer stands")
    assert study.values == ["5"]
    assert second.screen == first.screen
    expect(second.page.get_by_role("radio", checked=True)).to_have_count(0)


def test_an_answer_that_waits_behind_a_slow_reply_is_sent_when_the_tab_closes(study):
    with Relay(study.server.port) as relay:
        person = study.begin("similarity", relay=relay).saved()
        relay.fail("one way")
        person.answer("5")
        person.answer("2")
        person.page.close(run_before_unload=True)
        deadline = time.monotonic() + 30
        while len(study.values) < 2 and time.monotonic() < deadline:
            time.sleep(0.05)
    assert study.values == ["5", "2"]


def test_a_double_click_answers_one_trial(study):
    person = study.begin({"kind": "similarity", "queries": 8})
    for gap in (0, 60, 150, 300):
        person.press("3")
        box = person.button("Next").bounding_box()
        with person.moving_on():
            person.page.mouse.click(box["x"] + 20, box["y"] + 10)
            person.page.wait_for_timeout(gap)
            person.page.mouse.click(box["x"] + 20, box["y"] + 10)
        person.answer("4")
    person.sees("Thank you")
    assert study.values == ["3", "4"] * 4


def test_keys_held_for_three_seconds_answer_one_trial(study):
    person = study.begin("similarity")
    for _ in range(50):
        person.page.keyboard.down("3")
        person.page.keyboard.down("Enter")
        person.page.wait_for_timeout(60)
    person.saved().sees("2 of 4")
    assert study.values == ["3"]
    expect(person.page.get_by_role("radio", checked=True)).to_have_count(0)


def test_only_the_last_choice_is_stored(study):
    person = study.begin("similarity")
    expect(person.page.get_by_role("radio", checked=True)).to_have_count(0)
    person.press("Enter")
    person.sees("Please answer this first")
    person.press("5")
    person.page.get_by_text("4", exact=True).click()
    assert study.values == []
    person.confirm()
    person.saved()
    assert study.values == ["4"]
    assert "Please answer" not in person.text


def test_a_reason_sent_with_one_tap_is_whole_and_the_next_trial_is_blank(study):
    person = study.begin("choice", page=study.new_page(PHONE, has_touch=True, is_mobile=True))
    reason = "A shows 2 things, B only 1. Très bien!"
    person.page.get_by_text("B", exact=True).tap()
    person.page.get_by_role("textbox").tap()
    person.page.keyboard.type(reason)
    with person.moving_on():
        person.button("Next").tap()
    person.saved()
    assert study.values[1:] == [reason]
    expect(person.page.get_by_role("textbox")).to_have_value("")
    expect(person.page.get_by_role("radio", checked=True)).to_have_count(0)


def test_one_failed_check_counts_once_however_often_the_page_reloads(study):
    plan = {"max_failed_checks": 1}
    person = study.begin({"kind": "relevance", "queries": 2}, attention_checks=1, plan=plan)
    checks = 0
    while person.screen:
        is_check = "Please choose" in person.text
        checks += is_check
        person.answer("4" if "Please choose 5" in person.text else "5")
        for _ in range(2 * is_check):
            person.reload()
    people = collect(study.database, study.name).participants
    assert (checks, people.failed_checks.tolist(), people.excluded.tolist()) == (1, [1], [""])


def test_awkward_labels_appear_exactly_as_written(study):
    joined = " ".join(AWKWARD)
    question = {"name": "pick", "question": joined, "options": AWKWARD}
    experiment = {"kind": "relevance", "labels": AWKWARD, "question": joined}
    person = study.begin(experiment, title=joined, before=[question])
    options = person.page.get_by_role("radiogroup").locator("label")
    assert options.all_inner_texts() == list(AWKWARD)
    person.answer("3")
    person.skip_instructions().saved()
    assert study.values == ["$5 or $6"]
    assert person.page.locator(".tj-question").inner_text() == joined
    assert person.page.locator("figure .tj-text").inner_text().split("\n")[1:] == list(AWKWARD)
    drawn = person.page.locator(".tj-tree svg > g > g").all_text_contents()
    assert [drawn.count(label) for label in AWKWARD] == [2] * len(AWKWARD)


def test_practice_comprehension_and_abstaining_work_in_the_browser(study):
    experiment = {
        "kind": "similarity",
        "practice": [{"stimuli": ["a cat", "a kitten"], "expected": 5, "feedback": "Both purr."}],
        "comprehension": [{"question": "Judge?", "options": ["looks", "sense"], "answer": "sense"}],
    }
    person = study.begin(experiment, cannot_judge=True)
    for option, then in (("looks", "one more try"), ("sense", "This one does not count")):
        person.sees("judge what they say")
        person.page.get_by_text(option, exact=True).click()
        person.confirm()
        person.sees(then)
    person.answer("1")
    person.sees("We would have answered differently. Both purr.")
    person.confirm()
    person.page.get_by_text("I cannot judge this").click()
    person.page.get_by_role("textbox").fill("unknown to me")
    person.confirm()
    person.saved()
    assert study.values == ["sense", "1", "unknown to me"]


def test_withdrawing_and_declining_leave_no_answer(study):
    person = study.begin("similarity")
    person.answer("3")
    person.page.get_by_role("button", name="Leave the study").click()
    person.button("Erase my answers").click()
    person.sees("have been erased")
    person.open(study.link).button("No, thank you").click()
    person.sees("Nothing about you was stored")
    assert study.values == []
    assert collect(study.database, study.name).participants.state.tolist() == ["withdrawn"]


def test_a_restarted_server_resumes_at_the_same_trial(study):
    person, server = study.begin("similarity"), study.server
    person.answer("2")
    person.saved()
    server.kill()
    person.answer("4")
    person.sees("cannot be reached just now")
    server.start()
    assert "3 of 4" in person.saved().reload().text
    assert study.values == ["2", "4"]


def test_on_a_stalled_line_five_answers_wait_in_the_browser_and_it_says_so(study):
    with Relay(study.server.port) as relay:
        person = study.begin({"kind": "similarity", "queries": 7}, relay=relay).saved()
        relay.fail("stalled")
        for key in "1234":
            person.answer(key)
        person.sees("Saving…")
        person.press("5", "Enter", "1", "Enter")
        person.sees("This browser keeps them")
        assert (person.page.locator("main[inert]").count(), study.values) == (1, [])
        relay.mend()
        person.settle().saved().sees("6 of 7")
    assert study.values == list("12345")


def test_without_storage_or_a_websocket_each_answer_is_saved_before_the_next(study):
    page = study.new_page()
    page.route_web_socket("**/_stcore/stream", lambda socket: socket.close())
    page.add_init_script("Storage.prototype.setItem = () => { throw new Error('full') }")
    person = study.begin("similarity", page=page)
    person.answer("2")
    assert study.values == ["2"]
    page.context.set_offline(True)
    person.press("4", "Enter")
    person.sees("Keep this page open")
    page.context.set_offline(False)
    person.sees("3 of 4")
    assert study.values == ["2", "4"]


def test_every_accepted_answer_outlasts_one_fault_of_each_kind(browser, plain_server):
    with Relay(plain_server.port) as relay:
        counts = Ordeal(browser, plain_server, relay, seed=1, trials_each=30).run(len(FAULTS))
    assert counts["answers waiting at a fault"] > 0
