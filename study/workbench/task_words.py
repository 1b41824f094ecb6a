"""The standard words of the draft's tasks, for a researcher to start from."""

from collections.abc import Sequence

from pydantic import ValidationError

from core.errors import InputError
from study.design.experiments import KINDS
from study.design.sources import Sources
from study.workbench.draft import Table
from study.workbench.folder import Folder

Words = dict[str, str]
"""By the key that replaces them."""


def standard_words(folder: Folder, experiments: Sequence[Table]) -> list[Words]:
    """There are none for an experiment whose words depend on items that cannot be read yet."""
    return [_words(folder, experiment) for experiment in experiments]


def _words(folder: Folder, experiment: Table) -> Words:
    try:
        kind = KINDS[str(experiment.get("kind"))]
        # Words do not depend on queries, of which there may be none yet.
        is_own = "queries" not in kind.model_fields
        made = kind(**experiment) if is_own else kind.model_construct(kind=experiment["kind"])
        task = made.standard_task(Sources(folder.uploads, {}, trusted=False))
    except (KeyError, InputError, ValidationError):
        return {}
    words = {"title": task.title, "instructions": task.instructions}
    if task.questions and not task.layout.has_statements:
        words["question"] = task.questions[0].text
    if task.questions:
        words["reason"] = next((each.text for each in task.questions if each.is_written), "")
    return words
