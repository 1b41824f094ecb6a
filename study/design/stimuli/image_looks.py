"""Notices images that give their condition away by their format or size."""

import base64
import io
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from PIL import Image

from study.model.items import Material


def unlike_images(materials: Sequence[Material]) -> Iterator[str]:
    look_of, looks = cache(_look), defaultdict(set)
    for item in (item for each in materials for block in each.blocks for item in block.items):
        for at, stimulus in enumerate(item.content.stimuli):
            behind = item.hidden.sides[at : at + 1] or [tag.condition for tag in item.hidden.tags]
            for condition in behind if stimulus.image else ():
                looks[condition].add(look_of(stimulus.image))
    for condition, own in looks.items():
        others = set().union(*(each for other, each in looks.items() if other != condition))
        if others and len(own) == 1 and not own & others:
            yield (
                f'Only the images of "{condition}" are {own.copy().pop()}, which people may '
                "notice. Unless that is under test, save all conditions' images alike."
            )


def _look(uri: str) -> str:
    if uri.startswith("data:image/svg"):
        return "SVG"
    with Image.open(io.BytesIO(base64.b64decode(uri.partition(",")[2]))) as picture:
        return f"{picture.format} of {picture.width} × {picture.height} pixels"
