import base64
import io

import numpy as np
import pytest
from PIL import ExifTags, Image, ImageOps, PngImagePlugin

from core.errors import InputError
from study.design.sources import Sources
from study.design.stimuli.image_looks import unlike_images
from study.design.stimuli.images import read_image
from study.model.items import Block, Content, Hidden, Item, Material, Query

SECRET = "made by baseline"


def stored(folder, name):
    return read_image(name, Sources(folder, {}, trusted=True), "here")


def bytes_of(stimulus):
    return base64.b64decode(stimulus.image.partition(",")[2])


def frames(data):
    with Image.open(io.BytesIO(data)) as picture:
        for at in range(getattr(picture, "n_frames", 1)):
            picture.seek(at)
            yield np.asarray(ImageOps.exif_transpose(picture).convert("RGBA")).tolist()


def noise(seed, width=24):
    return Image.fromarray(np.random.default_rng(seed).integers(0, 255, (16, width, 3), "uint8"))


@pytest.mark.parametrize("orientation", [1, 6])
@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("a.png", {}),
        ("a.png", {"save_all": True, "append_images": [noise(2)]}),
        ("a.jpg", {}),
        ("a.jpg", {"progressive": True}),
        ("a.gif", {"save_all": True, "append_images": [noise(2)], "loop": 0}),
        ("a.webp", {}),
        ("a.webp", {"lossless": True, "save_all": True, "append_images": [noise(2)]}),
    ],
)
def test_metadata_goes_and_the_picture_stays_as_it_stood(tmp_path, name, options, orientation):
    exif, text = Image.Exif(), PngImagePlugin.PngInfo()
    exif[ExifTags.Base.Software], exif[ExifTags.Base.Orientation] = SECRET, orientation
    text.add_text("Title", SECRET)
    notes = {"exif": exif, "pnginfo": text, "comment": SECRET, "xmp": SECRET.encode()}
    noise(1).save(tmp_path / name, **notes, **options)
    original, bare = (tmp_path / name).read_bytes(), bytes_of(stored(tmp_path, name))
    assert SECRET.encode() in original
    assert SECRET.encode() not in bare
    assert list(frames(bare)) == list(frames(original))


def test_an_svg_keeps_only_what_is_drawn(tmp_path):
    (tmp_path / "a.svg").write_text(
        f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:i="urn:editor" i:file="{SECRET}">'
        f"<!-- {SECRET} --><title>{SECRET}</title><i:view>{SECRET}</i:view><text>drawn</text></svg>"
    )
    bare = bytes_of(stored(tmp_path, "a.svg"))
    assert bare == b'<svg xmlns="http://www.w3.org/2000/svg"><text>drawn</text></svg>'


@pytest.mark.parametrize(("width", "notices"), [(24, 0), (30, 2)])
def test_a_size_that_gives_a_condition_away_gets_a_notice(tmp_path, width, notices):
    noise(1).save(tmp_path / "a.png")
    noise(2, width).save(tmp_path / "b.png")
    content = Content((stored(tmp_path, "a.png"), stored(tmp_path, "b.png")))
    item = Item(content, Hidden.choice("ours", "theirs", "preference"))
    assert len([*unlike_images([Material(Query("q"), (Block((item,)),))])]) == notices


@pytest.mark.parametrize("name", ["a.gif", "a.png", "a.webp"])
@pytest.mark.parametrize("share", [0.5, 0.7, 0.9])
def test_an_animation_that_was_cut_short_is_refused(tmp_path, name, share):
    noise(1).save(tmp_path / name, save_all=True, append_images=[noise(2), noise(3)])
    data = (tmp_path / name).read_bytes()
    (tmp_path / name).write_bytes(data[: int(share * len(data))])
    with pytest.raises(InputError, match="not a whole"):
        stored(tmp_path, name)


@pytest.mark.parametrize("side", [10_000, 14_000])
def test_a_huge_picture_is_to_be_scaled_down(tmp_path, side, recwarn):
    Image.new("1", (side, side)).save(tmp_path / "a.png")
    with pytest.raises(InputError, match="Scale it down"):
        stored(tmp_path, "a.png")
    assert not recwarn
