"""The files on offer: those uploaded, and the demo's two."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import IO

from core.errors import InputError
from study.workbench.folder import Folder, write_whole

SAMPLE_GRAPH, SAMPLE_DOCUMENT = "demo-films.tsv", "demo-courses.xml"
SAMPLES = {SAMPLE_GRAPH: "films.tsv", SAMPLE_DOCUMENT: "courses.xml"}
_DEMO = Path(__file__).parents[2] / "treejury" / "demo"

_NOT_DATA = (".dtd", ".ent", ".toml", ".png", ".jpg", ".jpeg", ".gif", ".webp", ".svg")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.IGNORECASE)
_MAX_NAME_BYTES = 200

Version = tuple[tuple[str, int, int], ...]


def file_names(folder: Folder) -> list[str]:
    """The samples come first."""
    for name, original in SAMPLES.items():
        if not (folder.uploads / name).exists():
            with (_DEMO / original).open("rb") as content:
                write_whole(folder.uploads / name, content)
    names = (path.name for path in folder.uploads.iterdir() if path.is_file())
    uploaded = (name for name in names if name not in SAMPLES and not name.startswith("."))
    return [*SAMPLES, *sorted(uploaded, key=str.casefold)]


def may_be_data(name: str) -> bool:
    return not name.lower().endswith(_NOT_DATA)


def version_of(folder: Folder) -> Version:
    """It changes whenever a file does, so that nothing is remembered for too long."""
    found = ((name, (folder.uploads / name).stat()) for name in file_names(folder))
    return tuple((name, stat.st_mtime_ns, stat.st_size) for name, stat in found)


def store(folder: Folder, given_name: str, content: IO[bytes]) -> str:
    """Returns the name that it has here. It replaces an earlier upload of that name."""
    name = safe_name(given_name)
    if name.lower() in SAMPLES:
        raise InputError(f"{name} is the name of the demo's file. Rename yours.")
    write_whole(folder.uploads / name, content)
    return name


def numbered_names(given: str) -> Iterator[str]:
    """The name, and then others like it."""
    stem, dot, suffixes = safe_name(given).partition(".")
    return (f"{stem}{f'-{number}' if number > 1 else ''}{dot}{suffixes}" for number in count(1))


def unused_name(folder: Folder, given: str) -> str:
    return next(name for name in numbered_names(given) if not (folder.uploads / name).exists())


def remove(folder: Folder, name: str) -> None:
    if name in file_names(folder):
        (folder.uploads / name).unlink()


def safe_name(given: str) -> str:
    """An ordinary name stays as it is, since a study file or a DOCTYPE may refer to it."""
    last = unicodedata.normalize("NFC", re.split(r"[/\\]", given)[-1])
    name = "".join(c if c.isprintable() and c not in '<>:"|?*' else "_" for c in last)
    # The end is kept, since it tells the format.
    name = name.encode()[-_MAX_NAME_BYTES:].decode(errors="ignore").strip(". ") or "unnamed"
    return f"_{name}" if _WINDOWS_DEVICE.match(name) else name
