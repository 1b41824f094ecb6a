"""A file's bytes: unpacked if it is compressed, and refused if it is too large."""

import bz2
import gzip
import hashlib
import io
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from core.errors import InputError

MAX_BYTES = 4_000_000_000
MAX_GROWTH = 250
"""How many times its own size a file may unpack to, once it is past ALWAYS_UNPACKED."""
ALWAYS_UNPACKED = 100_000_000
BLOCK = 1 << 20

_GZIP = b"\x1f\x8b"
_BZIP2 = re.compile(rb"BZh[1-9](1AY&SY|\x17rE8P\x90)")


@contextmanager
def open_binary(path: Path, limit: int = MAX_BYTES) -> Iterator[io.BufferedReader]:
    """A stream of the content. Gzip and bzip2 are known by their first bytes, not by name."""
    with _open_stored(path, limit) as stored:
        head = stored.peek(10)
        if not (head.startswith(_GZIP) or _BZIP2.match(head)):
            yield stored
            return
        allowed = min(limit, unpacked_limit(Path(path).stat().st_size))
        with gzip.open(stored) if head.startswith(_GZIP) else bz2.open(stored) as unpacked:
            yield io.BufferedReader(_Unpacking(unpacked, path, allowed), BLOCK)


def file_digest(path: Path) -> str:
    """The SHA-256 of the file as it is stored."""
    with _open_stored(path, MAX_BYTES) as stored:
        return hashlib.file_digest(stored, "sha256").hexdigest()


def unpacked_limit(packed_size: int) -> int:
    return min(MAX_BYTES, max(ALWAYS_UNPACKED, MAX_GROWTH * packed_size))


def unpacks_too_far(path: Path, limit: int) -> InputError:
    return InputError(
        f"{path}: it unpacks to more than {_megabytes(limit)}, the limit for this file. "
        "Check that it is the right file, and unpack or split it yourself."
    )


def _open_stored(path: Path, limit: int) -> io.BufferedReader:
    path = Path(path)
    try:
        size = path.stat().st_size
        if not path.is_file():
            kind = "a folder" if path.is_dir() else "a pipe or a device"
            raise InputError(f"{path}: this is {kind}. Name a file.")
        if size > limit:
            raise InputError(
                f"{path}: the file has {_megabytes(size)}, and the limit is {_megabytes(limit)}. "
                "Use a part of it."
            )
        return path.open("rb")
    except (FileNotFoundError, NotADirectoryError):
        raise InputError(f"{path}: there is no such file. Check the path.") from None
    except OSError as error:
        raise InputError(
            f"{path}: the file cannot be opened ({error.strerror}). Check its name and permissions."
        ) from None


def _megabytes(size: int) -> str:
    return f"{size / 1e6:,.0f} MB"


class _Unpacking(io.RawIOBase):
    def __init__(self, unpacked: io.BufferedIOBase, path: Path, limit: int) -> None:
        self.unpacked, self.path, self.limit = unpacked, path, limit

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            count = self.unpacked.readinto(buffer)
        except (OSError, EOFError, zlib.error):
            raise InputError(
                f"{self.path}: the compressed file is damaged or cut short. Copy it again."
            ) from None
        if self.unpacked.tell() > self.limit:
            raise unpacks_too_far(self.path, self.limit)
        return count
