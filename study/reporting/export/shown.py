"""What the items showed and asked, which the collected tables leave out."""

import base64
import json
from dataclasses import asdict
from typing import Any

from core.trees.json_form import tree_to_json
from study.analysis.collected import Collected, Contents
from study.model.items import Stimulus
from study.model.questions import Question
from study.model.studies import short_hash


def questions_of(collected: Collected, contents: Contents) -> dict[int, tuple[Question, ...]]:
    """By item."""
    usual = {
        experiment.name: experiment.task.questions
        for experiment in collected.study.experiments.values()
    }
    experiments = zip(collected.items["item"], collected.items.experiment, strict=True)
    return {item: contents[item].questions or usual.get(name, ()) for item, name in experiments}


def stimulus_cell(stimulus: Stimulus | None) -> str:
    if stimulus is None:
        return ""
    if not stimulus.trees and not stimulus.image:
        return stimulus.text
    parts = {
        "text": stimulus.text,
        "trees": [tree_to_json(tree) for tree in stimulus.trees],
        "image": stimulus.image and _image_name(stimulus.image),
    }
    return json_cell({key: part for key, part in parts.items() if part})


def json_cell(value: dict[str, Any]) -> str:
    return json.dumps(value, ensure_ascii=False) if value else ""


def large_parts(contents: Contents) -> dict[str, bytes]:
    """Images and menus, as files, since they would not fit into a spreadsheet's cell."""
    stimuli = (each for shown in contents.values() for each in (shown.reference, *shown.stimuli))
    images = {stimulus.image for stimulus in stimuli if stimulus and stimulus.image}
    files = {_image_name(uri): base64.b64decode(uri.partition(",")[2]) for uri in sorted(images)}
    menus = {
        str(item): {
            "patterns": [tree_to_json(tree) for tree in menu.patterns],
            "entries": [asdict(entry) for entry in menu.entries],
            "target": menu.target,
        }
        for item, content in contents.items()
        if (menu := content.menu)
    }
    return files | {"menus.json": json_cell(menus).encode()} if menus else files


def _image_name(uri: str) -> str:
    kind = uri.partition(";")[0].removeprefix("data:image/").removesuffix("+xml")
    return f"image-{short_hash(uri)}.{kind}"
