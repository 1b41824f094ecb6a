"""People answer in real browsers while things go wrong. No answer may be lost or doubled."""

from collections import Counter
from random import Random

from db import participants
from db.database import Database
from study.analysis.collected import collect
from tests.browser.chromium import LAPTOP
from tests.browser.participant import Participant
from tests.browser.relay import FAILURES
from tests.plain_study import plain_study

FAULTS = ("server killed", "line failed", "reload", "tab closed and reopened", "second tab")
CODE = "C0DE"

# An answer is accepted if Enter takes its screen away. The second listener runs after the page's.
_WITNESS = """
window.accepted = [];
addEventListener('keydown', (event) => {
    const body = document.querySelector('[data-page=trial]:not([inert])');
    if (event.key !== 'Enter' || !body) return;
    const screen = body.dataset.screen;
    const answer = [
        parseInt(document.querySelector('.tj-top').textContent),
        body.querySelector('.tj-query .tj-text').textContent,
        body.querySelector('.tj-chosen .tj-words')?.textContent.at(-1) ?? 'tie',
        body.querySelector('textarea').value,
    ];
    const look = () => (body.inert || body.dataset.screen !== screen) && accepted.push(answer);
    document.body.addEventListener('keydown', look, {once: true});
}, true);
"""
_PAGE = f"""document.body.innerHTML.includes('{CODE}')
    ? 'code' : document.querySelector('[data-screen]:not([inert])')?.dataset.page"""


class Ordeal:
    """Every check is an assertion. `counts` says what was gone through."""

    def __init__(self, browser, server, relay, seed, trials_each=16):
        self.browser, self.server, self.relay = browser, server, relay
        self.random, self.counts = Random(seed), Counter()
        self.name, self.database = f"ordeal-{seed}", Database(server.database)
        choice = {"kind": "choice", "queries": trials_each // 2, "ties": True}
        plain_study(
            self.database,
            *(choice | {"name": name} for name in ("one", "two")),
            name=self.name,
            raters_per_item=200,
            completion={"completed": {"code": CODE}},
        )
        self.link = f"{relay.url}/?study={self.name}"
        self.context = None

    def run(self, faults):
        kinds = [FAULTS[number % len(FAULTS)] for number in range(faults)]
        for fault in self.random.sample(kinds, faults):
            if self.context is None:
                self._seat_someone()
            self._work(self.random.randint(1, 3))
            self._suffer(fault)
            self.counts[fault] += 1
            self._work(1)
            if self.page.evaluate(_PAGE) == "code":
                self._see_out()
        if self.context:
            self._see_out()
        states = collect(self.database, self.name).participants.state.tolist()
        assert states == ["completed"] * self.counts["people"]
        return self.counts

    def _seat_someone(self):
        self.context, self.accepted = self.browser.new_context(viewport=LAPTOP), {}
        self.context.set_default_timeout(120_000)
        self.context.add_init_script(_WITNESS)
        self.page = self._new_tab()
        self.counts["people"] += 1

    def _see_out(self):
        self._work(1000)
        Participant(self.page).sees(CODE)
        self.context.close()
        self.context = None

    def _new_tab(self):
        return Participant(self.context.new_page()).open(self.link).page

    def _suffer(self, fault):
        """It strikes while the last answer may be on its way, and mostly with more waiting."""
        self.page.wait_for_timeout(self.random.uniform(0, 20))
        if fault == "server killed":
            self.server.kill()
            self._work(self.random.randint(0, 6), waits=False)
            self.server.start()
            return
        tabs = [self.page, self._new_tab()] if fault == "second tab" else [self.page]
        if fault == "line failed" or self.random.random() < 0.7:
            self.relay.fail(self.random.choice(FAILURES))
        for _ in range(self.random.randint(1, 6)):
            self.page = self.random.choice(tabs)
            self._work(1, waits=False)
        unsaved = self.page.evaluate("document.querySelector('[data-unsaved]')?.dataset.unsaved")
        self.counts["answers waiting at a fault"] += int(unsaved or 0)
        if fault == "reload":
            # The page is gone before the line is back, so only its storage has the answers.
            address = self.page.url
            self.page.goto("about:blank")
            self.relay.mend()
            self.page.goto(address)
            return
        if fault != "line failed":
            tabs.remove(self.page)
            self.page.close()
        self.relay.mend()
        self.page = tabs[0] if tabs else self._new_tab()

    def _work(self, screens, waits=True):
        person = Participant(self.page)
        for _ in range(screens):
            if waits:
                self.page.wait_for_function(_PAGE)
            match self.page.evaluate(_PAGE):
                case "welcome":
                    person.button("I agree to take part").click()
                case "instructions":
                    person.press("Enter")
                case "trial" if self.random.random() < 0.15 and person.button("Back").count():
                    person.button("Back").dispatch_event("click")
                case "trial":
                    self._answer(person)
                case "code":
                    assert self._stored(person.token) == self.accepted
                    return

    def _answer(self, person):
        self.page.locator(".tj-body").focus()
        person.press("ArrowUp", self.random.choice("ab="), "Control+a")
        self.page.keyboard.insert_text(f"reason {self.counts['answers']}")
        person.press("Enter")
        for position, *answer in self.page.evaluate("accepted.splice(0)"):
            times = self.accepted.get(position, [0])[0] + 1
            self.accepted[position] = [times, *answer]
            self.counts.update(answers=1, corrections=times > 1)

    def _stored(self, token):
        """By position: how often it was answered, its query, and the last choice and reason."""
        with self.database.read() as tx:
            number = participants.by_token(tx, token).number
        answers = collect(self.database, self.name).answers
        return {
            position: [*set(rows.revision), *set(rows["query"]), *rows.value]
            for position, rows in answers[answers.participant == number].groupby("position")
        }
