"""File names made from a researcher's words."""

import re
import unicodedata
from collections.abc import Collection


def file_stem(words: str, taken: Collection[str] = ()) -> str:
    """Lower-case letters, digits and hyphens, which every system takes. None of those `taken`."""
    plain = unicodedata.normalize("NFKD", words).encode("ascii", "ignore").decode().lower()
    stem = wanted = re.sub(r"[^a-z0-9]+", "-", plain)[:100].strip("-") or "unnamed"
    number = 1
    while stem in taken:
        number += 1
        stem = f"{wanted}-{number}"
    return stem
