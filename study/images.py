"""An image file as a stimulus: checked, and stored without its name."""

import base64
import io
import re
from pathlib import Path

from PIL import Image

from core.errors import InputError
from study.items import Stimulus
from study.sources import Sources

MAX_IMAGE_BYTES = 5 * 2**20

_PICTURES = ("PNG", "JPEG", "GIF", "WEBP")
_PNG_NOTES = (b"tEXt", b"iTXt", b"zTXt")
_SVG_NOTES = re.compile(
    rb"<!--.*?-->|<(metadata|title|desc)\b[^>]*(?<!/)>.*?</\1>"
    rb'|\s(sodipodi:docname|inkscape:export-filename)="[^"]*"',
    re.DOTALL,
)


def read_image(name: str, sources: Sources, place: str) -> Stimulus:
    try:
        path = sources.path(name)
        return sources.once(path, lambda: _image(path))
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _image(path: Path) -> Stimulus:
    """Without the notes in which drawing programs and generators name the file or themselves."""
    if path.stat().st_size > MAX_IMAGE_BYTES:
        raise InputError(f"{path} is over {MAX_IMAGE_BYTES >> 20} MB. Scale it down.")
    data = path.read_bytes()
    if re.match(rb"(\xef\xbb\xbf)?\s*<", data) and b"<svg" in data:
        if b"http://www.w3.org/2000/svg" not in data:
            raise InputError(f'{path}: browsers need <svg xmlns="http://www.w3.org/2000/svg">.')
        kind, data = "svg+xml", _SVG_NOTES.sub(b"", data)
    else:
        kind = _picture_kind(data, path)
        data = _without_png_notes(data) if kind == "png" else data
    return Stimulus(image=f"data:image/{kind};base64,{base64.b64encode(data).decode()}")


def _picture_kind(data: bytes, path: Path) -> str:
    try:
        with Image.open(io.BytesIO(data), formats=_PICTURES) as picture:
            picture.load()
            return "jpeg" if picture.format == "MPO" else str(picture.format).lower()
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError(
            f"{path} is not a whole PNG, JPEG, GIF, WebP or SVG image. Save it as one of those."
        ) from None


def _without_png_notes(data: bytes) -> bytes:
    kept, start = [data[:8]], 8
    while start < len(data):
        end = start + 12 + int.from_bytes(data[start : start + 4])
        if data[start + 4 : start + 8] not in _PNG_NOTES:
            kept.append(data[start:end])
        start = end
    return b"".join(kept)
