"""Takes out of an image all that is not the picture, since any of it may name a condition.

Nothing is encoded again, so no pixel changes. Of EXIF, only which way is up is written back.
"""

import re
import zlib
from collections.abc import Callable, Iterator

from lxml import etree
from PIL import ExifTags, Image

_PNG_KEPT = b"IHDR PLTE IDAT IEND tRNS gAMA cHRM sRGB iCCP cICP sBIT acTL fcTL fdAT".split()
_WEBP_KEPT = (b"VP8 ", b"VP8L", b"VP8X", b"ALPH", b"ANIM", b"ANMF", b"ICCP")
_WEBP_HAS_EXIF, _WEBP_HAS_XMP = 0x08, 0x04
_JPEG_MARKER = re.compile(rb"\xff[^\x00\xff\xd0-\xd7]")
_JPEG_COLOURS = {0xE2: b"ICC_PROFILE\0", 0xEE: b"Adobe"}
_GIF_TIMING = (b"\x21\xf9", b"\x21\xff\x0bNETSCAPE2.0", b"\x21\xff\x0bANIMEXTS1.0")
_EXIF = b"Exif\0\0"
_SVG = "{http://www.w3.org/2000/svg}"
_SVG_NOTES = (f"{_SVG}metadata", f"{_SVG}title", f"{_SVG}desc")
_DRAWN_NAMESPACE = re.compile(r"\{http://www\.w3\.org/(?!1999/02/22-rdf)")


def bare_picture(data: bytes, kind: str, exif: Image.Exif) -> bytes:
    """`data` is a whole PNG, JPEG, GIF or WebP image."""
    upright = Image.Exif()
    if (orientation := exif.get(ExifTags.Base.Orientation, 1)) in range(2, 9):
        upright[ExifTags.Base.Orientation] = int(orientation)
    return _STRIPPERS[kind](data, upright.tobytes().removeprefix(_EXIF) if upright else b"")


def bare_svg(root: etree._Element) -> bytes:
    def is_foreign(name: object) -> bool:
        return isinstance(name, str) and name[0] == "{" and not _DRAWN_NAMESPACE.match(name)

    foreign = {str(each.tag) for each in root.iter() if is_foreign(each.tag)}
    etree.strip_elements(root, *_SVG_NOTES, *foreign, with_tail=False)
    etree.strip_tags(root, etree.Comment, etree.ProcessingInstruction)
    for element in root.iter():
        for name in map(str, list(element.attrib)):
            if is_foreign(name) or name.startswith(("data-", "aria-")):
                del element.attrib[name]
    etree.cleanup_namespaces(root)
    return etree.tostring(root, encoding="utf-8")


def _png(data: bytes, exif: bytes) -> bytes:
    def chunk(name: bytes, body: bytes) -> bytes:
        return len(body).to_bytes(4) + name + body + zlib.crc32(name + body).to_bytes(4)

    kept, start, name = [data[:8]], 8, b""
    while name != b"IEND" and start < len(data):
        size, name = int.from_bytes(data[start : start + 4]), data[start + 4 : start + 8]
        body, start = data[start + 8 : start + 8 + size], start + 12 + size
        if name in _PNG_KEPT:
            kept.append(chunk(name, b"ICC" + body[body.find(0) :] if name == b"iCCP" else body))
        if name == b"IHDR" and exif:
            kept.append(chunk(b"eXIf", exif))
    return b"".join(kept)


def _jpeg(data: bytes, exif: bytes) -> bytes:
    def segment(marker: int, body: bytes) -> bytes:
        return bytes([0xFF, marker]) + (len(body) + 2).to_bytes(2) + body

    kept, end = [segment(0xE1, _EXIF + exif)] if exif else [], 2
    while (found := _JPEG_MARKER.search(data, end)) and (marker := found[0][1]) != 0xD9:
        kept.append(data[end : found.start()])  # What follows a scan's header is the picture.
        end = found.end() + max(2, int.from_bytes(data[found.end() : found.end() + 2]))
        body = data[found.end() + 2 : end]
        is_note = 0xE0 <= marker <= 0xEF or marker == 0xFE
        if not is_note or (marker in _JPEG_COLOURS and body.startswith(_JPEG_COLOURS[marker])):
            kept.append(segment(marker, body))
        elif marker == 0xE0 and body.startswith(b"JFIF\0"):
            kept.insert(0, segment(marker, body[:12] + b"\0\0"))  # Without its thumbnail.
    return b"".join([data[:2], *kept, data[end : found.start() if found else None], b"\xff\xd9"])


def _gif(data: bytes, exif: bytes) -> bytes:
    def palette(flags: int) -> int:
        return 3 << (flags & 7) + 1 if flags & 0x80 else 0

    def parts(start: int) -> Iterator[bytes]:
        yield data[:start]
        while (is_frame := data[start : start + 1] == b",") or data[start : start + 1] == b"!":
            end = start + (11 + palette(data[start + 9]) if is_frame else 2)
            while end < len(data) and data[end]:
                end += 1 + data[end]
            if is_frame or data.startswith(_GIF_TIMING, start):
                yield data[start : end + 1]
            start = end + 1
            while data[start : start + 1] == b"\0":
                start += 1

    return b"".join(parts(13 + palette(data[10]))) + b";"


def _webp(data: bytes, exif: bytes) -> bytes:
    def chunk(name: bytes, body: bytes) -> bytes:
        return name + len(body).to_bytes(4, "little") + body + b"\0" * (len(body) % 2)

    kept, start = [], 12
    while start < 8 + int.from_bytes(data[4:8], "little"):
        name, size = data[start : start + 4], int.from_bytes(data[start + 4 : start + 8], "little")
        body, start = data[start + 8 : start + 8 + size], start + 8 + size + size % 2
        if name == b"VP8X":
            flags = body[0] & ~_WEBP_HAS_EXIF & ~_WEBP_HAS_XMP | _WEBP_HAS_EXIF * bool(exif)
            body = bytes([flags]) + body[1:]
        if name in _WEBP_KEPT:
            kept.append(chunk(name, body))
    return chunk(b"RIFF", b"".join([b"WEBP", *kept, chunk(b"EXIF", exif) if exif else b""]))


_STRIPPERS: dict[str, Callable[[bytes, bytes], bytes]] = {
    "png": _png,
    "jpeg": _jpeg,
    "gif": _gif,
    "webp": _webp,
}
