"""An image file as a stimulus: checked, and stored without its name."""

import base64
import io
import re
import struct
import warnings
from pathlib import Path

from lxml import etree
from PIL import Image

from core.errors import InputError
from study.design.sources import Sources
from study.design.stimuli.image_metadata import bare_picture, bare_svg
from study.model.items import Stimulus

MAX_IMAGE_BYTES = 5 * 2**20
MAX_ANIMATED_PIXELS = 10**9

_PICTURES = ("PNG", "JPEG", "GIF", "WEBP")


def read_image(name: str, sources: Sources, place: str) -> Stimulus:
    try:
        path = sources.path(name)
        return sources.once(path, lambda: _image(path))
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _image(path: Path) -> Stimulus:
    if path.stat().st_size > MAX_IMAGE_BYTES:
        raise InputError(f"{path} is over {MAX_IMAGE_BYTES >> 20} MB. Scale it down.")
    data = path.read_bytes()
    if re.match(rb"(\xef\xbb\xbf)?\s*<", data) and b"<svg" in data:
        if b"http://www.w3.org/2000/svg" not in data:
            raise InputError(f'{path}: browsers need <svg xmlns="http://www.w3.org/2000/svg">.')
        kind, data = "svg+xml", _svg(data, path)
    else:
        kind, data = _picture(data, path)
    return Stimulus(image=f"data:image/{kind};base64,{base64.b64encode(data).decode()}")


def _svg(data: bytes, path: Path) -> bytes:
    try:
        return bare_svg(etree.fromstring(data, etree.XMLParser(no_network=True)))
    except etree.XMLSyntaxError as error:
        raise InputError(
            f"{path}, line {error.lineno}: the SVG is malformed, and no browser would show it. "
            "Save it again."
        ) from None


def _picture(data: bytes, path: Path) -> tuple[str, bytes]:
    try:
        with (
            warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning),
            Image.open(io.BytesIO(data), formats=_PICTURES) as picture,
        ):
            picture.load()
            kind = "jpeg" if picture.format == "MPO" else str(picture.format).lower()
            exif = picture.getexif()
            if kind != "jpeg":
                _load_frames(picture)
            return kind, bare_picture(data, kind, exif)
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise InputError(f"{path} has too many pixels for a browser. Scale it down.") from None
    except (OSError, EOFError, IndexError, ValueError, SyntaxError, struct.error):
        raise InputError(
            f"{path} is not a whole PNG, JPEG, GIF, WebP or SVG image. Save it as one of those."
        ) from None


def _load_frames(picture: Image.Image) -> None:
    """An animation that was cut short still has its first frame."""
    count = getattr(picture, "n_frames", 1)
    if count * picture.width * picture.height > MAX_ANIMATED_PIXELS:
        raise Image.DecompressionBombError
    for frame in range(1, count):
        picture.seek(frame)
        picture.load()
