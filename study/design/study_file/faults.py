"""Turns a failed check of the study file into one message, with its line and a remedy."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from core.errors import InputError, suggest

M = TypeVar("M", bound=BaseModel)
Location = Sequence[int | str]

_IN_TOML_WORDS = {
    "tuple_type": "it must be a list, in [square brackets]",
    "dict_type": "it must be a table",
    "model_type": "it must be a table",
    "string_type": 'it must be text, in "quotes"',
    "int_parsing": "it must be a whole number",
    "int_from_float": "it must be a whole number",
    "float_parsing": "it must be a number",
    "bool_parsing": "it must be true or false",
    "too_short": "it has too few entries, and needs {min_length}",
    "too_long": "it has too many entries, and takes {max_length}",
}
_SHAPES = {
    "experiments": "start each with [[experiments]], in double brackets",
    "data": "give it a name of its own: [data.NAME]",
    "scale": 'give a label for each point: ["poor", "", "fair", "", "good"]',
    "statements": 'give each a name: { fluency = "The text reads well." }',
}


@dataclass(frozen=True)
class Text:
    """The part of a study file that is being checked."""

    path: Path
    source: str
    top_level_keys: tuple[str, ...]
    experiment: int = 0

    def from_experiment(self, number: int) -> "Text":
        return replace(self, experiment=number)

    def place(self, key: str) -> str:
        """The file, with the key's line if it can be found."""
        starts = [found.start() for found in re.finditer(r"(?m)^\s*\[\[experiments]]", self.source)]
        bounds = [0, *starts, len(self.source)]
        inside = 0 < self.experiment <= len(starts)
        start, end = bounds[self.experiment : self.experiment + 2] if inside else (0, bounds[-1])
        setting = re.compile(rf"(?m)^[^#\n]*?\b{re.escape(key)}\b\s*[=\].]")
        found = setting.search(self.source, start, end) if key else None
        line = f", line {self.source.count(chr(10), 0, found.start()) + 1}" if found else ""
        return f"{self.path}{line}" + (f", experiment {self.experiment}" if self.experiment else "")


def validated(model: type[M], written: dict[str, Any], text: Text) -> M:
    try:
        checked = model.model_validate(written)
    except ValidationError as error:
        # A mistyped key also leaves the right one missing, and each branch of a union complains.
        fault = max(error.errors(), key=lambda e: (e["type"] == "extra_forbidden", len(e["loc"])))
        raise InputError(_message(model, fault, written, text)) from None
    for key, value in written.items():
        # pydantic would take `attention_checks = true` for 1.
        if isinstance(value, bool) and not isinstance(getattr(checked, key), bool):
            raise InputError(f"{text.place(key)}: `{key}`: it must be a number.")
    return checked


def _message(model: type[BaseModel], fault: ErrorDetails, written: Any, text: Text) -> str:
    keys = _keys_along(fault["loc"], written)
    if fault["type"].startswith("union_tag_"):
        known = re.findall(r"\w+", fault["ctx"].get("expected_tags", ""))
        tag = fault["ctx"].get("tag", "")
        cause = (
            f'there is no type "{tag}". {suggest(tag, known)}' if known else "`type` is missing."
        )
        return f"{text.place('type' if known else keys[-1])}: `{'.'.join(keys)}`: {cause}"
    if fault["type"] == "missing" and isinstance(key := fault["loc"][-1], str):
        within = f" from `{'.'.join(keys)}`" if keys else ""
        return f"{text.place(keys[-1] if keys else '')}: `{key}` is missing{within}. Add it."
    place = text.place(keys[-1] if keys else "")
    if fault["type"] == "extra_forbidden":
        advice = _advice(keys[-1], _model_at(model, fault["loc"][:-1]), text)
        return f'{place}: unknown key "{keys[-1]}". {advice}'
    is_misshapen = fault["type"] in ("tuple_type", "dict_type", "model_type")
    shape = is_misshapen and keys and len(keys) <= 1 + (keys[0] == "data") and _SHAPES.get(keys[0])
    cause = (shape or _cause(fault)).rstrip(".")
    cause += "" if cause.endswith("?") else "."
    return f"{place}: `{'.'.join(keys)}`: {cause}" if keys else f"{place}: {cause}"


def _cause(fault: ErrorDetails) -> str:
    if fault["type"] == "string_pattern_mismatch":
        if fault["loc"][-1] == "url":
            return "a link starts with https://"
        return "a name has only letters, digits, dots, hyphens and underscores"
    if fault["type"] in _IN_TOML_WORDS:
        return _IN_TOML_WORDS[fault["type"]].format(**fault.get("ctx", {}))
    if fault["loc"][:1] == ("completion",) and fault["type"] == "literal_error":
        return f"start with [completion.OUTCOME], where the outcome is {fault['ctx']['expected']}"
    return fault["msg"].removeprefix("Value error, ").replace("Input should", "it must")


def _advice(key: str, model: type[BaseModel], text: Text) -> str:
    if key in text.top_level_keys and key != "data":
        return "It belongs at the top of the file, above the first [table]."
    longer = [known for known in model.model_fields if known.startswith(f"{key.lower()}_")]
    nearest = longer or get_close_matches(key.lower(), model.model_fields, n=1, cutoff=0.65)
    if nearest:
        return f'Did you mean "{nearest[0]}"?'
    return f"Choose from: {', '.join(sorted(model.model_fields))}."


def _keys_along(location: Location, written: Any) -> list[str]:
    """The keys that the researcher wrote, without list positions and pydantic's own names."""
    keys = []
    for part in location:
        if isinstance(written, dict) and part in written:
            keys.append(str(part))
            written = written[part]
        elif isinstance(written, list) and isinstance(part, int) and part < len(written):
            written = written[part]
    return keys


def _model_at(model: type[BaseModel], location: Location) -> type[BaseModel]:
    """Of several that a key may hold, the location names the one by its `type`."""
    models = [model]
    for part in location:
        if typed := [each for each in models if part in _types_of(each)]:
            models = typed
        elif isinstance(part, str) and part in models[0].model_fields:
            models = [*_models_in(models[0].model_fields[part].annotation)] or models
    return models[0]


def _types_of(model: type[BaseModel]) -> tuple[Any, ...]:
    return get_args(model.model_fields["type"].annotation) if "type" in model.model_fields else ()


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from _models_in(inner)
