"""What a form can edit: every key of the study file's models, read from their JSON Schema."""

import ast
import inspect
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from typing import Any

from pydantic import BaseModel, TypeAdapter, ValidationError
from pydantic.json_schema import GenerateJsonSchema

from study.model.section import Section

STEP = 0.05
"""Between the values offered for a fraction."""

Schema = dict[str, Any]
_PLAIN = {"integer": int, "number": float, "boolean": bool, "string": str}


@dataclass(frozen=True)
class Field:
    key: str
    label: str
    type: type
    """A plain type; `list`; `tuple`, of fixed length; `dict`, of named entries; or `Section`."""
    default: Any
    """None if it has none."""
    choices: tuple[str, ...] = ()
    """For a `dict`, of its entries' names."""
    least: float | None = None
    most: float | None = None
    help: str = ""
    required: bool = False
    may_be_empty: bool = False
    """Otherwise an empty text brings the default back."""
    parts: tuple["Field", ...] = ()
    """A section's keys, a tuple's places, or what each entry of a list or dict is."""
    others: tuple["Field", ...] = ()
    """The other ways in which it may be written."""
    fixed: bool = False
    """Its default is its only value, which tells one way of writing a section from the others."""

    @property
    def is_plain(self) -> bool:
        return self.type in _PLAIN.values()

    @property
    def tag(self) -> "Field | None":
        return next((part for part in self.parts if part.fixed), None)

    @property
    def blank(self) -> Any:
        """What a new one starts as."""
        if self.type is Section:
            return {self.tag.key: self.tag.default} if self.tag else {}
        return [part.blank for part in self.parts] if self.type is tuple else self.type()

    def as_written(self, written: Any) -> "Field | None":
        """The way that fits what the draft has. None if no form can hold that."""
        return next((way for way in (self, *self.others) if way._holds(written)), None)

    def shown(self, written: Any) -> Any:
        """The default stands in for what a box cannot hold. Checking the draft reports that."""
        try:
            value = _reader(self.type).validate_python(written)
        except ValidationError:
            return self.default
        is_number = self.type in (int, float)
        least = -(2**52) if self.least is None else self.least
        return self.default if is_number and not least <= value <= (self.most or 2**52) else value

    def _holds(self, written: Any) -> bool:
        if written is None:
            return True
        if self.is_plain:
            return not isinstance(written, list | dict)
        if self.type is tuple:
            return isinstance(written, list) and len(written) == len(self.parts)
        if self.tag and isinstance(written, dict):
            return bool(written.get(self.tag.key) == self.tag.default)
        return isinstance(written, list if self.type is list else dict)


def fields_of(model: type[BaseModel], keys: Iterable[str] | None = None) -> list[Field]:
    """All of them, or those of `keys` that it has, in that order."""
    fields = _fields(model)
    return [fields[key] for key in (fields if keys is None else keys) if key in fields]


def fields_but(model: type[BaseModel], *shown_elsewhere: Iterable[str]) -> list[Field]:
    taken = set[str]().union(*shown_elsewhere)
    return [field for field in fields_of(model) if field.key not in taken]


def offering(fields: Iterable[Field], names: Mapping[str, Sequence[str]]) -> list[Field]:
    """With `names` to choose from under each of its keys, however deep that lies."""

    def offered(field: Field) -> Field:
        field = replace(field, others=tuple(map(offered, field.others)))
        if field.type in (str, dict):
            return replace(field, choices=tuple(names.get(field.key, field.choices)))
        return replace(field, parts=tuple(map(offered, field.parts)))

    return [offered(field) for field in fields]


@cache
def _fields(model: type[BaseModel]) -> dict[str, Field]:
    schema = model.model_json_schema(schema_generator=_ForForms)
    return {field.key: field for field in _keys(schema, schema.get("$defs", {}))}


def _keys(table: Schema, known: Schema) -> tuple[Field, ...]:
    def field(key: str, schema: Schema) -> Field:
        label = schema.get("title") or key.replace("_", " ").capitalize()
        required = key in table.get("required", ())
        bare = Field(key, label, str, None, help=schema.get("description", ""), required=required)
        return _filled(bare, schema, known)

    return tuple(field(key, schema) for key, schema in table["properties"].items())


def _filled(field: Field, schema: Schema, known: Schema) -> Field:
    first, *others = (_one_way(field, way, known) for way in _ways(schema, known))
    default = schema.get("default", first.default)
    if default is not None and first.is_plain:
        default = first.type(default)
    return replace(first, default=default, others=tuple(others))


def _ways(schema: Schema, known: Schema) -> list[Schema]:
    if "$ref" in schema:
        return _ways(known[schema["$ref"].rpartition("/")[2]], known)
    if ways := schema.get("anyOf") or schema.get("oneOf"):
        return [inner for way in ways if way.get("type") != "null" for inner in _ways(way, known)]
    return [schema]


def _one_way(field: Field, schema: Schema, known: Schema) -> Field:
    def holding(kind: type, *inner: Any) -> Field:
        part = replace(field, required=True)
        parts = (_filled(part, each if isinstance(each, dict) else {}, known) for each in inner)
        return replace(field, type=kind, parts=tuple(parts))

    match schema:
        case {"properties": _}:
            section = replace(field, type=Section, parts=_keys(schema, known))
            return replace(section, help=schema.get("description", "")) if section.tag else section
        case {"const": only}:
            return replace(field, default=only, fixed=True)
        case {"prefixItems": places}:
            return holding(tuple, *places)
        case {"type": "array"}:
            return holding(list, schema.get("items"))
        case {"type": "object"}:
            entries = [*schema.get("patternProperties", {}).values()]
            entry = entries[0] if entries else schema.get("additionalProperties")
            names = schema.get("propertyNames", {}).get("enum", ())
            return replace(holding(dict, entry), choices=tuple(names))
    kind = _PLAIN.get(str(schema.get("type")), str)
    above = schema.get("exclusiveMinimum")
    return replace(
        field,
        type=kind,
        choices=tuple(schema.get("enum") or schema.get("examples", ())),
        least=schema.get("minimum") if above is None else above + (1 if kind is int else STEP),
        most=schema.get("maximum"),
    )


class _ForForms(GenerateJsonSchema):
    """A key's docstring is its help. Pydantic could read them too, but at every start."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def model_schema(self, schema: Any) -> Schema:
        made = super().model_schema(schema)
        for owner in schema["cls"].__mro__:
            for key, text in _docstrings(owner).items():
                made.get("properties", {}).get(key, {}).setdefault("description", text)
        return made


@cache
def _docstrings(owner: type) -> dict[str, str]:
    if not issubclass(owner, BaseModel) or owner is BaseModel:
        return {}
    try:
        (definition,) = ast.parse(inspect.getsource(owner)).body
    except (OSError, SyntaxError):  # It is a generic model with its parameter filled in.
        return {}
    found = {}
    for pair in pairwise(getattr(definition, "body", ())):
        match pair:
            case ast.AnnAssign(target=ast.Name(id=key)), ast.Expr(ast.Constant(str(text))):
                found[key] = " ".join(text.split())
    return found


@cache
def _reader(kind: type) -> TypeAdapter[Any]:
    """As lenient as the study file, in which "5" is a number."""
    return TypeAdapter(kind, config=Section.model_config)
