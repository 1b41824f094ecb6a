"""A participant's way through a study. Pages and simulated participants both go through here.

The database holds the position. Every change names the trial and the step that the participant was
looking at, and one that is no longer current is ignored: so a second tab, a double click or a
retry can never answer a trial unseen.
"""

from study.fieldwork.participation.answering import answer, begin, move
from study.fieldwork.participation.joining import Link, TurnedAwayError, arrive, join, new_token
from study.fieldwork.participation.leaving import withdraw
from study.fieldwork.participation.screens import (
    End,
    Instructions,
    Screen,
    Trial,
    Welcome,
    current_screen,
)

__all__ = [
    "End",
    "Instructions",
    "Link",
    "Screen",
    "Trial",
    "TurnedAwayError",
    "Welcome",
    "answer",
    "arrive",
    "begin",
    "current_screen",
    "join",
    "move",
    "new_token",
    "withdraw",
]
