"""Whatever people and the researcher do, and in whatever order, the promises hold."""

import time
from collections import Counter
from contextlib import suppress
from itertools import count
from unittest import mock

import pytest
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from core.errors import InputError
from db import participants, studies
from study.fieldwork import pay, running
from study.fieldwork.participation import TurnedAwayError, withdraw
from tests.plain_study import join, plain_study, work

EXPERIMENTS = ({"kind": "choice", "queries": 3}, {"kind": "relevance", "queries": 1, "size": 2})
NAMES = (f"s{number}" for number in count())
ROWS = """
    SELECT p.number, p.state, p.excluded, i.block_id, l.holder_id = p.id, a.trial_id IS NOT NULL
    FROM participants p JOIN trials t ON t.participant_id = p.id JOIN items i ON i.id = t.item_id
    JOIN places l ON l.id = t.place_id LEFT JOIN answers a ON a.trial_id = t.id
    WHERE p.study_id = {study}
"""
FREE = """
    SELECT l.block_id FROM places l JOIN experiments e ON e.id = l.experiment_id
    WHERE e.study_id = {study} AND l.holder_id IS NULL
"""
someone = precondition(lambda self: self.tokens)
anyone = st.integers(0, 20)


class LiveStudy(RuleBasedStateMachine):
    def __init__(self, database):
        super().__init__()
        self.database, self.name, self.now = database, next(NAMES), time.time()
        self.tokens, self.answered = [], Counter()

    @initialize(
        raters=st.integers(1, 2), entry=st.sampled_from(["link", "panel"]), strict=st.booleans()
    )
    def build(self, raters, entry, strict):
        self.raters, self.strict = raters, strict
        self.keys = {"name": self.name, "entry": entry, "plan": {"exclude_unfinished": strict}}
        self.keys |= {"raters_per_item": raters, "trials_per_participant": 4}
        plain_study(self.database, *EXPERIMENTS, **self.keys)
        with self.database.read() as tx:
            self.id = studies.named(tx, self.name).id

    @rule(trials=st.integers(0, 4))
    def consent(self, trials):
        link = {"PROLIFIC_PID": f"member{len(self.tokens)}"}
        with suppress(TurnedAwayError):
            self.tokens.append(join(self.database, self.name, link=link, now=self.tick()))
            self.answer(len(self.tokens) - 1, trials)

    @someone
    @rule(who=anyone, trials=st.integers(1, 4))
    def answer(self, who, trials):
        who %= len(self.tokens)
        done = work(self.database, self.tokens[who], trials, now=self.tick())
        self.answered[who + 1] += len(done)

    @rule()
    def idle(self):
        self.now += 3600

    @someone
    @rule(who=anyone, undo=st.booleans())
    def exclude_or_undo(self, who, undo):
        number = who % len(self.tokens) + 1
        with suppress(InputError):
            if undo:
                running.undo_exclusion(self.database, self.name, number)
            else:
                running.exclude(self.database, self.name, number, "a test")

    @someone
    @rule(who=anyone)
    def withdraw(self, who):
        withdraw(self.database, self.tokens[who % len(self.tokens)])
        self.answered[who % len(self.tokens) + 1] = 0

    @rule(seed=st.integers(2, 9))
    def rebuild(self, seed):
        # A made-up study has no text to compare, and `fresh` builds it whatever has changed.
        with mock.patch("study.design.building.build.differences", return_value=[]):
            if self.tokens:
                with pytest.raises(InputError, match="cannot be built again"):
                    plain_study(self.database, *EXPERIMENTS, fresh=True, seed=seed, **self.keys)
            else:
                plain_study(self.database, *EXPERIMENTS, fresh=True, seed=seed, **self.keys)

    @invariant()
    def nobody_vanishes(self):
        with self.database.read() as tx:
            assert all(participants.by_token(tx, token) for token in self.tokens)
        assert len(pay.payees(self.database, self.name)) == len(self.tokens)

    @invariant()
    def every_usable_answer_counts_up_to_the_quota(self):
        with self.database.read() as tx:
            rows = tx.exec_driver_sql(ROWS.format(study=self.id)).all()
            free = set(tx.exec_driver_sql(FREE.format(study=self.id)).scalars())
        assert Counter(row[0] for row in rows if row[5]) == +self.answered
        holders = {(block, number) for number, _, _, block, holds, _ in rows if holds}
        assert max(Counter(block for block, _ in holders).values(), default=0) <= self.raters
        unfinished = {(block, number) for number, _, _, block, _, done in rows if not done}
        for number, state, excluded, block, holds, _ in rows:
            is_usable = not excluded and not (self.strict and state == "lapsed")
            assert is_usable or not holds
            if is_usable and not holds and (block, number) not in unfinished:
                assert block not in free

    def tick(self):
        self.now += 1
        return self.now


def test_nobody_vanishes_no_quota_is_overrun_and_no_usable_answer_waits(either_database):
    how = settings(max_examples=25, stateful_step_count=25, suppress_health_check=list(HealthCheck))
    run_state_machine_as_test(lambda: LiveStudy(either_database), settings=how)
