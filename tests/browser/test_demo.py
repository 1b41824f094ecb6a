"""The demo, from consent to the end."""

import csv
import re

import pytest

from db.database import Database
from study.analysis.collected import collect
from study.fieldwork.participation import Instructions, current_screen
from study.model.tasks.navigation import PAGE_SIZE
from tests.browser.accessibility import faults
from tests.browser.chromium import LAPTOP, PHONE, TOUCH
from tests.browser.firefox import firefox
from tests.browser.participant import Participant, Pointing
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
    """Goes straight to the target, with a reload before the last step. Returns the moves made."""
    moves, route = [], route_to(menu.target, menu.entries)
    for depth, index in enumerate(route, 1):
        assert person.count(".tj-trail li") == depth
        for _ in range(index // PAGE_SIZE):
            person.turn_page()
            moves.append("more")
        if depth == len(route):
            person.reload()
        person.pick_entry(index % PAGE_SIZE + 1)
        moves.append(f"choose {index + 1}")
    person.sees("You found it")
    return moves


def take_part(person, database, look=lambda screen: None):
    """Returns each trial as it was shown, with the number chosen or the moves made."""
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


def assert_exported(server, done):
    """Exactly what the latest participant answered."""
    assert len({trial.task.kind for trial, _ in done}) == 6

    collected = collect(Database(server.database), "demo")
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


@pytest.mark.parametrize(
    ("how", "device"),
    [
        ("keys", {"viewport": LAPTOP}),
        ("click", {"viewport": LAPTOP, "color_scheme": "dark"}),
        ("tap", {"viewport": PHONE, **TOUCH}),
    ],
    ids=["keyboard", "mouse", "touch"],
)
def test_every_task_is_legible_accessible_blind_and_stored(server, new_page, how, device):
    page, received, checked = new_page(**device), [], set()

    def overhear(route):
        response = route.fetch()
        received.append(response.text())
        route.fulfill(response=response)

    def look(screen):
        assert not person.scrolls
        scales = page.locator(".tj-tree svg").evaluate_all(
            "all => all.map(svg => svg.getScreenCTM().a)"
        )
        assert 14 * min(scales) >= 9.7
        # The instructions differ only in their examples, so one way of looking is enough.
        is_due = how == "keys" or not isinstance(screen, Instructions)
        if is_due and (kind := (type(screen), screen.task.kind)) not in checked:
            checked.add(kind)
            assert faults(page) == []

    page.route("**/screen/exchange", overhear)
    person = (Participant(page) if how == "keys" else Pointing(page, how)).open(server.url)
    assert faults(page) == []
    done = take_part(person.agree(), Database(server.database), look)
    page.unroute_all(behavior="wait")
    person.sees("Thank you for taking part")
    assert faults(page) == []
    assert_exported(server, done)

    messages = "\n".join(received)
    assert "How similar in meaning" in messages
    assert SECRETS.findall(messages + page.url) == []


def test_the_demo_runs_through_in_firefox(server):
    with firefox() as person:
        done = take_part(person.open(server.url).agree(), Database(server.database), person.fits)
        person.sees("Thank you for taking part")
    assert_exported(server, done)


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
