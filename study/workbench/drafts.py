"""Several people's drafts in one folder. None overwrites another's text or files."""

import hashlib
from collections.abc import Callable, Iterator
from io import BytesIO
from pathlib import PurePosixPath
from secrets import token_hex
from typing import Any

from core.files import file_digest
from study.workbench.draft import Draft, KeyPath, editing_lock, value_at
from study.workbench.folder import Folder
from study.workbench.uploads import numbered_names, store


def new_draft(folder: Folder) -> Draft:
    return Draft(folder, f"draft-{token_hex(4)}")


def saved_drafts(folder: Folder) -> list[Draft]:
    """The one that was changed last comes first."""
    return [Draft(folder, path.stem) for path in folder.drafts]


def draft_with(folder: Folder, source: str) -> Draft:
    """A saved one with just this text, or else a new one."""
    draft = next((each for each in saved_drafts(folder) if each.text == source), new_draft(folder))
    draft.replace(source)
    return draft


def changed(draft: Draft, seen: str, path: KeyPath, change: Callable[[Draft], None]) -> Draft:
    """Makes a change at `path` for someone who saw the text `seen`, and returns their draft.

    If that part was changed meanwhile, theirs is a copy of what they saw, and both changes last.
    """
    with editing_lock:
        if draft.path.exists() and _part(draft.text, path) != _part(seen, path):
            draft = new_draft(draft.folder)
        if not draft.path.exists() and value_at(seen, ["experiments"]):
            draft.replace(seen)
        change(draft)
    return draft


def upload(draft: Draft, given_name: str, content: BytesIO, replacing: bool = True) -> str:
    """Returns the name that it has here: another, if it would replace another study's file.

    Without `replacing`, it replaces no file that its own study names either.
    """
    others = (e for e in saved_drafts(draft.folder) if not replacing or e.name != draft.name)
    theirs = {
        PurePosixPath(text).name for each in others for text in _texts(value_at(each.text, ()))
    }
    digest = hashlib.sha256(content.getbuffer()).hexdigest()

    def is_free(name: str) -> bool:
        path = draft.folder.uploads / name
        return name not in theirs or not path.exists() or file_digest(path) == digest

    return store(draft.folder, next(filter(is_free, numbered_names(given_name))), content)


def _part(text: str, path: KeyPath) -> Any:
    """With the length of each list on the way, since an entry that goes renumbers the rest."""
    on_the_way = (value_at(text, path[:depth]) for depth in range(len(path)))
    lengths = [len(each) for each in on_the_way if isinstance(each, list)]
    return (lengths, value_at(text, path)) if path else text


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | dict):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _texts(inner)
