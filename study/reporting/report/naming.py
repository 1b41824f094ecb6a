"""The findings with each method under its name."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from study.analysis.findings.results import ExperimentFindings, StudyFindings
from study.model.names import BUILT_IN, Named
from study.model.questions import Question
from study.model.studies import Study

_HOLD_A_CONDITION = {"condition", "conditions", "a", "b", "choice", "people_order", "judge_order"}
# Two kinds say in their methods which distance they took, though it is no condition of theirs.
_DISTANCES = {**BUILT_IN["cluster-similarity"], **BUILT_IN["pattern-triplet"]}
_A_DISTANCE = re.compile(rf"(?:(?<=query's )|(?<= by ))({'|'.join(_DISTANCES)})\b")


def with_names(findings: StudyFindings, study: Study) -> StudyFindings:
    named = (_experiment(found, study.method_names(found.name)) for found in findings.experiments)
    return replace(findings, experiments=tuple(named))


def called(codes: str, names: Mapping[str, str]) -> str:
    """One condition, or several with commas between them. Any other text stays as it is."""
    if codes in names or not {*codes.split(", ")} <= names.keys():
        return names.get(codes, codes)
    return Named(", ".join(names[code] for code in codes.split(", ")), codes)


def experiment_title(found: ExperimentFindings) -> str:
    """A name that the researcher gave stays as they wrote it."""
    if found.name != found.kind:
        return found.name
    return found.name.replace("-", " ").capitalize().replace("Xml", "XML")


def _experiment(found: ExperimentFindings, names: Mapping[str, str]) -> ExperimentFindings:
    if found.kind in BUILT_IN:
        found = replace(found, method=_A_DISTANCE.sub(lambda m: _DISTANCES[m[0]], found.method))
    if all(code == name for code, name in names.items()):
        return found
    named: ExperimentFindings = _renamed(found, names, False)
    return named


def _renamed(value: Any, names: Mapping[str, str], is_condition: bool) -> Any:
    if isinstance(value, str):
        return called(value, names) if is_condition else value
    if type(value) is tuple:
        return tuple([_renamed(each, names, is_condition) for each in value])
    keys = getattr(value, "__match_args__", None)  # The fields of a dataclass or a named tuple.
    if keys is None or isinstance(value, Question):
        return value
    return type(value)(*[_renamed(getattr(value, k), names, k in _HOLD_A_CONDITION) for k in keys])
