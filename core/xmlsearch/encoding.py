"""From the bytes of an XML or DTD file to its text, in any encoding that Python knows."""

import codecs
import re
from pathlib import Path

from core.errors import InputError
from core.files import open_binary

# UTF-32 comes first, because its little-endian signatures begin with UTF-16's.
_SIGNATURES = [
    (first.encode(encoding), encoding)
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
    for first in "\ufeff<"
] + [(codecs.BOM_UTF8, "utf-8")]
_EBCDIC_SIGNATURE = "<?xml".encode("cp037")
_DECLARATION = re.compile(r"\s*<\?xml\s[^<>]*\?>")
_DECLARED_ENCODING = re.compile(r"""\s*<\?xml\s[^<>]*?encoding\s*=\s*["']([\w.:-]+)["']""")


def read_markup(path: Path) -> str:
    """The file's text with plain line ends. Its XML declaration has done its job and is blank."""
    with open_binary(path) as file:
        data = file.read()
    text = _decode(data, path).removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    if declaration := _DECLARATION.match(text):
        return "\n" * declaration[0].count("\n") + text[declaration.end() :]
    return text


def _decode(data: bytes, path: Path) -> str:
    encoding = _encoding_of(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(
            f"{path}, line {line}: the text is not valid {encoding}. Save the file as UTF-8, or "
            'name its encoding on line 1, as in <?xml version="1.0" encoding="windows-1252"?>.'
        ) from None
    except (LookupError, UnicodeError):
        raise InputError(
            f'{path}, line 1: the encoding "{encoding}" is unknown. '
            "Correct its name, or save the file as UTF-8 and declare that."
        ) from None


def _encoding_of(data: bytes) -> str:
    for signature, encoding in _SIGNATURES:
        if data.startswith(signature):
            return encoding
    head = data[:1024].decode("cp037" if data.startswith(_EBCDIC_SIGNATURE) else "latin-1")
    declared = _DECLARED_ENCODING.match(head)
    # A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
    if not declared or declared[1].lower().startswith(("utf-16", "utf-32")):
        return "UTF-8"
    return declared[1]
