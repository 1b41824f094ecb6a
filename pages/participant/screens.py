"""A screen as a browser gets it: `Screen` in static/types.js.

Nothing else reaches a participant. It has no role, no question's key and no expected answer, so
only its words tell a check from another trial.
"""

import json
from collections.abc import Sequence
from html import escape
from typing import Any

from pages.parts.markup import formatted, paragraphs
from pages.parts.stimuli import content_html, panels_html
from study.fieldwork.participation import End, Instructions, Screen, Trial, Welcome, new_token
from study.model.items import Content, Menu, Stimulus
from study.model.questions.text import MAX_TEXT_LENGTH
from study.model.settings import StudySettings
from study.model.tasks.answers import CANNOT_JUDGE, is_expected
from study.model.tasks.navigation import Walk, choose
from study.model.tasks.task import Task
from study.model.wording import Wording, fill

Json = dict[str, Any]

_LONG_QUERY = 120
"""Characters. A longer one reads better as a paragraph than as a heading."""


def study_json(settings: StudySettings | None) -> Json:
    settings = settings or StudySettings.model_validate({"name": "unknown", "title": "TreeJury"})
    return {
        **settings.model_dump(include={"name", "title", "language"}),
        "direction": "rtl" if settings.is_right_to_left else "ltr",
        "longest_text": MAX_TEXT_LENGTH,
        "words": settings.wording.model_dump(exclude={"check"}),
    }


def screen_json(screen: Screen) -> Json:
    blank = {"id": screen.id, "position": 0, "instructions": "", "text": "", "item": ""}
    match screen:
        case Welcome():
            return blank | _welcome(screen)
        case End():
            return blank | _end(screen)
    blank |= {"position": screen.position, "note": None, "list": None, "given": None}
    return blank | (_trial(screen) if isinstance(screen, Trial) else _instructions(screen))


def note(text: str, tone: str = "plain") -> Json | None:
    return {"text": text, "tone": tone} if text else None


def _welcome(screen: Welcome) -> Json:
    settings, wording = screen.settings, screen.settings.wording
    length = fill(wording.minutes, minutes=screen.minutes)
    heading = f'<h2 class="tj-heading" dir="auto">{escape(wording.consent_heading)}</h2>'
    return {
        "page": "welcome",
        "title": settings.title,
        "text": paragraphs(f"{settings.welcome}\n\n{length}")
        + heading
        + paragraphs(settings.consent),
        "token": new_token(),
        "consent": screen.consent_version,
        "one_per_browser": screen.one_per_browser,
        "completion": End(settings, "declined").completion.model_dump(),
    }


def _end(screen: End) -> Json:
    return {
        "page": "end",
        "title": screen.settings.title if screen.settings else "TreeJury",
        "text": paragraphs(screen.message),
        "completion": screen.completion.model_dump(),
    }


def _instructions(screen: Instructions) -> Json:
    task, wording = screen.task, screen.settings.wording
    shown: Json = {"page": "instructions", "title": task.title, "text": _instructed(task)}
    if example := task.example:
        shown |= {"item": _item(example, task, wording), "note": note(example.feedback)}
        shown["list"] = example.menu and _list(example.menu, (), wording)
    return shown


def _trial(trial: Trial) -> Json:
    task, content, wording = trial.task, trial.content, trial.settings.wording
    shown: Json = {
        "title": task.title if task else getattr(wording, trial.role),
        "instructions": _instructed(task) if task else "",
        "item": _item(content, task, wording),
        "flag": trial.flag,
    }
    if content.menu:
        missed = Walk.after(content.menu, trial.moves).missed
        listed = _list(content.menu, trial.moves, wording)
        return shown | {
            "page": "search",
            "list": listed,
            "note": note(wording.not_here * missed, "problem"),
        }
    has_feedback = trial.role == "practice" and trial.moves
    asked = () if has_feedback else trial.questions
    return shown | {
        "page": "trial",
        "text": shown["instructions"] if trial.role == "comprehension" else "",
        "note": _note(trial),
        "questions": [q.sent(content.stimuli) | {"key": str(n)} for n, q in enumerate(asked)],
        "given": None if trial.given is None else trial.numbered(trial.given),
        "may_abstain": trial.may_abstain,
    }


def _note(trial: Trial) -> Json | None:
    wording = trial.settings.wording
    if trial.role == "comprehension" and trial.moves:
        return note(wording.try_again, "problem")
    if trial.role == "practice" and trial.moves:
        right = is_expected(trial.content.expected, json.loads(trial.moves[0]))
        verdict = wording.practice_right if right else wording.practice_wrong
        return note(f"{verdict} {trial.content.feedback}".strip(), "good" if right else "plain")
    if trial.given and CANNOT_JUDGE in trial.given:
        return note(f"{wording.cannot_judge}: {trial.given[CANNOT_JUDGE]}")
    return note(wording.practice) if trial.role == "practice" else None


def _instructed(task: Task) -> str:
    return formatted(task.instructions, task.format)


def _item(content: Content, task: Task | None, wording: Wording) -> str:
    if task is None or not content.heading:
        return content_html(content, task, wording)
    is_long = "\n" in content.heading or len(content.heading) > _LONG_QUERY
    label = f'<span dir="auto">{escape(task.query_label)}:</span> ' if task.query_label else ""
    return (
        f'<section class="tj-query{" tj-long" * is_long}">'
        f"{label}{formatted(content.heading, task.format)}</section>"
        f"{content_html(content, task, wording)}"
    )


def _list(menu: Menu, moves: Sequence[str], wording: Wording) -> Json:
    walk = Walk.after(menu, moves)
    in_view = {index: walk.entries[index] for index in walk.in_view}
    trees = {index: menu.patterns[entry.pattern] for index, entry in in_view.items()}

    def card(index: int) -> str:
        count = fill(wording.results, count=f"{in_view[index].results:,}")
        panel = (count, Stimulus(trees=(trees[index],)))
        return panels_html([panel], wording, beside=list(trees.values()))

    first, last = walk.in_view.start + 1, walk.in_view.stop
    return {
        "entries": [
            {"move": choose(index), "opens": bool(entry.entries), "html": card(index)}
            for index, entry in in_view.items()
        ],
        "moves": walk.moves,
        "trail": [wording.all_results, *(fill(wording.group, number=n + 1) for n in walk.path)],
        "showing": fill(wording.showing, first=first, last=last, count=len(walk.entries)),
    }
