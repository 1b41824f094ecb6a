"""A file's text. Its encoding is what its first bytes mark, else UTF-8, else Windows-1252."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from core.errors import InputError
from core.files.binary import BLOCK, MAX_BYTES, open_binary

MAX_TEXT_BYTES = 500_000_000
UTF8 = "utf-8-sig"
WINDOWS = "windows-1252"

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: UTF8,
}
_UNMARKED = {"utf-16-le": re.compile(rb"([^\0]\0){2}"), "utf-16-be": re.compile(rb"(\0[^\0]){2}")}
_OTHER_KINDS = {
    b"PK\x03\x04": "a zip archive or an office document. Unpack it, or save it as text",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file. Save it as .xlsx or as text",
    b"\xfd7zXZ\x00": "packed with xz. Unpack it, or pack it with gzip or bzip2",
    b"\x28\xb5\x2f\xfd": "packed with zstd. Unpack it, or pack it with gzip or bzip2",
    b"%PDF-": "a PDF. Give the data as text",
}
# Any bytes pass for Windows-1252, but these are what other encodings look like in it.
_NOT_WESTERN = re.compile(
    r"[ÂÃ][¡-¿]|â€"  # UTF-8 in the same file
    r"|[À-ÿ]{4}|[ƒ‚][^\0-\x7f]|[À-ÿ][¡-ª¬-³µ-º¼-¿][^\0-\x7f]"  # another script
    r"|[a-z][ŽŸŠ‚ƒ„†‡ˆ‰‹¡¢£¤¥¦§¨¬¯±³¹¸¼½¾¿À-ÖØ-Þ][a-zà-ÿ]"  # Mac, DOS or Central European
    r"|[a-z]{2}[Ž‚]"
)


def read_text(path: Path, encoding: str = "") -> str:
    """The whole text, with "\\n" for every line end and no byte-order mark."""
    with open_text(path, detect_encoding(path, encoding, MAX_TEXT_BYTES)) as text:
        return text.read()


@contextmanager
def open_text(path: Path, detected_encoding: str) -> Iterator[TextIO]:
    with open_binary(path) as binary:
        yield io.TextIOWrapper(binary, detected_encoding)


def detect_encoding(path: Path, given: str = "", limit: int = MAX_BYTES) -> str:
    """An encoding that reads the whole file. `given` is for files that are not Unicode."""
    _check_name(given, path)
    with open_binary(path, limit) as binary:
        head = binary.read(8)
    for signature, kind in _OTHER_KINDS.items():
        if head.startswith(signature):
            raise InputError(f"{path}: this is {kind}.")
    marked = [name for mark, name in _MARKS.items() if head.startswith(mark)]
    marked += [name for name, pattern in _UNMARKED.items() if pattern.match(head)]

    candidates = marked[:1] or [UTF8, given or WINDOWS]
    lines = []
    for encoding in candidates:
        line = _first_bad_line(path, encoding, limit, guessed=encoding == WINDOWS and not given)
        if line is None:
            return encoding
        lines.append(line)
    names = " or ".join(name.removesuffix("-sig").upper() for name in candidates)
    raise InputError(
        f"{path}, line {max(lines)}: this does not read as {names} text. "
        'Save the file as UTF-8 (in Excel, "CSV UTF-8").'
    )


def encoding_notices(path: Path, detected: str, given: str) -> tuple[str, ...]:
    guessed = detected == WINDOWS and not given
    return (f"{path.name} is not UTF-8, and was read as Windows-1252.",) if guessed else ()


def _check_name(encoding: str, path: Path) -> None:
    try:
        "a".encode(encoding or UTF8)
    except (LookupError, ValueError):
        raise InputError(
            f'{path}: the encoding "{encoding}" is unknown. Give a name such as "windows-1250".'
        ) from None


def _first_bad_line(path: Path, encoding: str, limit: int, guessed: bool) -> int | None:
    decoder, line = codecs.getincrementaldecoder(encoding)(), 1
    with open_binary(path, limit) as binary:
        while True:
            block = binary.read(BLOCK)
            try:
                text = decoder.decode(block, final=not block)
            except UnicodeDecodeError as error:
                return line + error.object[: error.start].count(b"\n")
            except UnicodeError:
                return line
            if guessed and (odd := _NOT_WESTERN.search(text)):
                return line + text.count("\n", 0, odd.start())
            if not block:
                return None
            line += text.count("\n")
