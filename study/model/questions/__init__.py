"""The types of question. A new one is a class in a file here, and a line in this table."""

from dataclasses import asdict
from typing import Annotated, Any

from pydantic import Field, PlainSerializer, PlainValidator, TypeAdapter

from study.model.questions.label import Label, LabelTable
from study.model.questions.labels import Labels, LabelsTable
from study.model.questions.marks import Marks, MarksTable
from study.model.questions.option import Option
from study.model.questions.order import Order
from study.model.questions.question import Question
from study.model.questions.scale import Scale, ScaleTable
from study.model.questions.side import Side
from study.model.questions.slider import Slider, SliderTable
from study.model.questions.text import Text, TextTable

TYPES: tuple[type[Question], ...] = (
    Label,
    Labels,
    Marks,
    Option,
    Order,
    Scale,
    Side,
    Slider,
    Text,
)

AnyQuestionTable = Annotated[
    LabelTable | LabelsTable | MarksTable | ScaleTable | SliderTable | TextTable,
    Field(discriminator="type"),
]
"""Those that a study file can ask for."""

_READERS = {each("", "").kind: TypeAdapter(each) for each in TYPES}


def _read(fields: Any) -> Question:
    if not isinstance(fields, dict) or fields.get("kind") not in _READERS:
        raise ValueError("no such type of question")
    return _READERS[fields["kind"]].validate_python(fields)


StoredQuestion = Annotated[Question, PlainValidator(_read), PlainSerializer(lambda q: asdict(q))]
"""Stored with all its fields, and read back as the class that its `kind` names."""
