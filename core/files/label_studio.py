"""Label Studio's tasks in JSON, laid out as in its CSV export: a row for each annotation."""

from collections.abc import Sequence
from typing import Any

_TASK_KEYS = {"id", "data", "meta", "predictions", "annotations"}


def are_tasks(objects: Sequence[tuple[int, Any]]) -> bool:
    return bool(objects) and all(
        isinstance(task.get("data"), dict) and (task.keys() <= _TASK_KEYS or "annotations" in task)
        for _, task in objects
    )


def rows_of_tasks(
    tasks: Sequence[tuple[int, Any]], name: str
) -> tuple[list[tuple[int, dict[str, Any]]], str]:
    """With a notice. A task's `data` gives columns under their own names."""
    rows, skipped = [], 0
    for line, task in tasks:
        plain = {key: cell for key, cell in task.items() if not isinstance(cell, list)}
        given = _objects(task.get("annotations"))
        done = [each for each in given if not each.get("was_cancelled")]
        skipped += len(given) - len(done)
        rows += [(line, task["data"] | plain | each) for each in map(_answers, done or [{}])]
    left_out = f"skipped annotations ({skipped:,})" if skipped else "nothing"
    return rows, f"{name}: read as tasks of Label Studio. Left out: {left_out}."


def _answers(annotation: dict[str, Any]) -> dict[str, Any]:
    if not annotation:
        return {}
    who = annotation.get("completed_by")
    answers: dict[str, list[Any]] = {}
    for result in _objects(annotation.get("result")):
        for value in _objects([result.get("value")]):
            answer = value.get(
                str(result.get("type")), value.get("text", value.get("selected", value))
            )
            named = answers.setdefault(str(result.get("from_name")), [])
            named += answer if isinstance(answer, list) else [answer]
    return {
        "annotator": (who.get("email") or who.get("id")) if isinstance(who, dict) else who,
        **{name: each[0] if len(each) == 1 else each for name, each in answers.items()},
    }


def _objects(value: Any) -> list[dict[str, Any]]:
    return [each for each in value if isinstance(each, dict)] if isinstance(value, list) else []
