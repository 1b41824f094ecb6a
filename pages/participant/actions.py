"""What a participant's clicks do. They run before the next screen is read from the database."""

import logging
from collections.abc import Callable, Iterator, Mapping, MutableMapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from db.database import Database
from db.errors import StorageError
from pages.parts.text import literal
from study.fieldwork import participation
from study.fieldwork.participation import End, Instructions, Trial, TurnedAwayError, Welcome
from study.model.questions.question import InvalidAnswerError
from study.model.wording import Wording


@dataclass
class Visit:
    """One tab's visit. All of it may be lost: the link and the database restore the position."""

    database: Database
    link: MutableMapping[str, str]
    token: str
    """To be theirs if they consent. Made in advance, so that consenting twice enrols once."""
    turned_away: End | None = None
    problem: str = ""
    last_screen: participation.Screen | None = None
    wording: Wording = field(default_factory=Wording)
    first_run: bool = True

    def button(
        self, label: str, action: Callable[[], None], in_form: bool = False, **options: Any
    ) -> None:
        widget = st.form_submit_button if in_form else st.button
        pressed = widget(literal(label), on_click=action, **options)
        # After a restart or a long disconnection, the server no longer knows the callback.
        if pressed and self.first_run:
            self.first_run = False
            action()
            st.rerun()

    def agree(self, seen: Welcome) -> None:
        name, consent = seen.settings.name, seen.settings.consent
        with self._trying(seen.settings.wording):
            token = participation.join(self.database, name, self.token, dict(self.link), consent)
            self.link["token"] = token

    def decline(self, seen: Welcome) -> None:
        self.turned_away = End(seen.settings, "declined")

    def begin(self, seen: Instructions) -> None:
        with self._trying(seen.settings.wording):
            participation.begin(self.database, seen)

    def answer(self, seen: Trial, keys: Mapping[str, str]) -> None:
        """`keys` has the widget that holds each question's answer."""
        given = {question: st.session_state.get(key) or "" for question, key in keys.items()}
        with self._trying(seen.settings.wording):
            participation.answer(self.database, seen, given)

    def move(self, seen: Trial, made: str) -> None:
        with self._trying(seen.settings.wording):
            participation.move(self.database, seen, made)

    def withdraw(self, token: str, wording: Wording) -> None:
        with self._trying(wording):
            participation.withdraw(self.database, token)

    @contextmanager
    def _trying(self, wording: Wording) -> Iterator[None]:
        self.problem = ""
        try:
            yield
        except TurnedAwayError as refusal:
            self.turned_away = refusal.end
        except InvalidAnswerError as error:
            self.problem = str(error)
        except StorageError as error:
            logging.getLogger("treejury").error("%s", error)
            self.problem = wording.not_saved
        else:
            # It is done, so it must not be offered again, even if the next cannot be read.
            self.last_screen, self.wording = None, wording
