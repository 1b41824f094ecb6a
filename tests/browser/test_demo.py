"""The demo, from consent to the end."""

import csv
import re

import pytest

from db.database import Database
from study.analysis.collected import collect
from study.fieldwork.participation import Instructions, current_screen
from study.model.tasks.navigation import PAGE_SIZE
from tests.browser.accessibility import serious_faults
from tests.browser.chromium import PHONE
from tests.browser.participant import Participant
from tests.browser.server import TREEJURY, Server
from tests.command_line import treejury

SECRETS = re.compile(
    r"\b(lm|ted|isomorphism|div|freq|pged|jaccard|paver|naturalowl|three-level|flat|cohesion"
    r"|separation|ndcg|best(?! [A-Z])|worst|average|cluster\w*|rank\w*|condition\w*)\b",
    re.IGNORECASE,  # but an Oscar may be for the Best Picture
)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    with Server(folder / "demo.db", folder, [*TREEJURY, "demo", "--port"]) as running:
        yield running
    assert "Traceback" not in running.log.read_text()


def exported(server, file):
    folder = server.folder / "export"
    assert treejury("export", "demo", "--out", folder, "--db", server.database).code == 0
    with (folder / file).open(encoding="utf-8-sig", newline="") as rows:
        return list(csv.DictReader(rows))


def route_to(target, entries):
    for index, entry in enumerate(entries):
        if not entry.entries and entry.pattern == target:
            return [index]
        if below := route_to(target, entry.entries):
            return [index, *below]
    return []


def find(person, menu):
    """Goes straight to the target, with a reload on the way. Returns the moves made."""
    moves = []
    for index in route_to(menu.target, menu.entries):
        for _ in range(index // PAGE_SIZE):
            with person.moving_on():
                person.button("More").first.focus()
                person.press("Enter")
            moves.append("more")
        person.reload().pick_entry(index % PAGE_SIZE + 1)
        moves.append(f"choose {index + 1}")
    return moves


def take_part(person, database, look=lambda screen: None):
    """By keyboard. Returns each trial as it was shown, with the key pressed or the moves made."""
    done = []
    while person.screen:
        screen = current_screen(database, person.saved().token)
        look(screen)
        if isinstance(screen, Instructions):
            person.confirm()
        elif screen.content.menu:
            done.append((screen, find(person, screen.content.menu)))
        else:
            points = len(screen.questions[0].labels)
            done.append((screen, str(screen.position % points + 1)))
            person.answer(done[-1][1], reason=f"reason {screen.position}")
    return done


def test_the_export_holds_exactly_what_was_answered_and_the_browser_stays_blind(server, new_page):
    page, received, database = new_page(), [], Database(server.database)

    def overhear(route):
        response = route.fetch()
        received.append(response.text())
        route.fulfill(response=response)

    page.route("**/screen/exchange", overhear)
    person = Participant(page).open(server.url).agree()

    def look(screen):
        if screen.position == 6:
            shown = person.text
            assert person.reload().text == shown
        assert not person.scrolls

    done = take_part(person, database, look)
    page.unroute_all(behavior="wait")
    person.sees("Thank you for taking part")
    assert len({trial.task.kind for trial, _ in done}) == 6

    collected = collect(database, "demo")
    me = collected.participants.participant.max()
    stored = collected.answers.query("participant == @me").drop_duplicates("position")
    hidden = collected.items.set_index("item").hidden
    expected = set()
    for (trial, key), row in zip(done, stored.itertuples(), strict=True):
        for question in trial.questions:
            value = f"reason {trial.position}" if question.kind == "text" else key
            if question.kind == "side":
                value = hidden[row.item].sides[:: -1 if row.flipped else 1][int(key) - 1]
            expected.add((trial.position, question.key, value))
        if trial.content.menu:
            expected.add((trial.position, "success", "1"))
    rows = [row for row in exported(server, "answers.csv") if row["participant"].endswith(str(me))]
    found = [(int(row["position"]), row["question"], row["value"]) for row in rows]
    assert sorted(f for f in found if f[1] not in ("time", "entries_passed")) == sorted(expected)

    messages = "\n".join(received)
    assert "How similar in meaning" in messages
    assert SECRETS.findall(messages + page.url) == []


def test_a_trial_in_each_navigation_condition_has_its_steps_in_the_export(new_page, tmp_path):
    treejury("new", tmp_path)
    (tmp_path / "study.toml").write_text(
        'name = "demo"\n[data.courses]\nfiles = ["courses.xml"]\n[[experiments]]\n'
        'kind = "xml-navigation"\nqueries = [["Ecology", "Field"], ["Database", "Harbour"]]'
    )
    assert treejury("build", tmp_path, "--db", tmp_path / "xml.db").code == 0
    with Server(tmp_path / "xml.db", tmp_path) as server:
        person = Participant(new_page()).open(server.url).agree()
        done = take_part(person, Database(server.database))
    steps = [(int(row["position"]), row["move"]) for row in exported(server, "steps.csv")]
    assert steps == [(trial.position, move) for trial, moves in done for move in moves]
    successes = [row for row in exported(server, "answers.csv") if row["question"] == "success"]
    assert sorted((row["counts_for"].partition(":")[0], row["value"]) for row in successes) == [
        ("flat", "1"),
        ("three-level", "1"),
    ]


def test_every_task_works_on_a_phone_legibly_and_with_no_serious_fault(server, new_page):
    person = Participant(new_page(PHONE)).open(server.url)
    faults, sizes, checked = serious_faults(person.page), [], set()

    def look(screen):
        if (kind := (type(screen), screen.task.kind)) not in checked:
            checked.add(kind)
            faults.extend(serious_faults(person.page))
        assert not person.scrolls
        scales = person.page.locator(".tj-tree svg").evaluate_all(
            "all => all.map(svg => svg.getScreenCTM().a)"
        )
        sizes.extend(14 * scale for scale in scales)

    take_part(person.agree(), Database(server.database), look)
    person.sees("Thank you for taking part")
    assert faults + serious_faults(person.page) == []
    assert min(sizes) >= 9.7
