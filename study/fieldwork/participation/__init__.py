"""A participant's way through a study. Pages and simulated participants both go through here.

The database holds the position. Every change names the screen that the participant was looking
at: a trial, a step in it and a revision of its answer. One that is not current is ignored, so a
second tab, a double click or a retry can neither answer a trial unseen nor undo a later answer.
"""

from study.fieldwork.participation.answering import Entry, answer, begin, deliver, move
from study.fieldwork.participation.joining import (
    Link,
    TurnedAwayError,
    agree,
    arrive,
    join,
    new_token,
)
from study.fieldwork.participation.leaving import withdraw
from study.fieldwork.participation.looking_ahead import Outlook, look_ahead
from study.fieldwork.participation.screens import (
    End,
    Instructions,
    Screen,
    Trial,
    Welcome,
    current_screen,
)
