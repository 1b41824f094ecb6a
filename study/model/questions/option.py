"""One of a few options. The value is the option itself."""

from dataclasses import dataclass, field

from study.model.questions.question import Question


@dataclass(frozen=True)
class Option(Question):
    kind: str = field(default="option", init=False)
