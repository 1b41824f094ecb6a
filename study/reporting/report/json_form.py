"""The findings as the JSON that `treejury report --json` prints."""

import json
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from study.analysis.collected import Collected
from study.analysis.findings.results import Looks, StudyFindings
from study.analysis.stats import Comparison, JudgeAgreement, caveats, judge_verdict
from study.model.times import iso_8601
from study.reporting.report.balance import balance_warning
from study.reporting.report.methods import paragraphs
from study.reporting.report.sentences import sentence


def findings_to_json(findings: StudyFindings, collected: Collected) -> dict[str, Any]:
    row, settings = collected.study.row, collected.study.settings
    plan = {"hash": row.plan_hash, "fixed_at": iso_8601(row.built_at)}
    return {
        **_plain(findings),
        "methods": [f"{text.label}: {text.text}" for text in paragraphs(findings, collected)],
        "plan": plan | settings.plan.model_dump(mode="json"),
        "warnings": [text for found in findings.experiments for text in balance_warning(found)],
        "version": row.version,
        "seed": settings.seed,
        "file_hashes": json.loads(row.file_hashes),
        "changes": [{"at": iso_8601(at), "change": what} for at, what in collected.changes],
    }


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, str | int | float):
        return value
    if hasattr(value, "_asdict"):
        return value._asdict()
    if isinstance(value, Mapping):
        return dict(value)
    if not is_dataclass(value):
        return [_plain(each) for each in value]
    plain = {field.name: _plain(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, Comparison):
        plain |= {"winner": value.winner, "verdict": sentence(value), "caveats": [*caveats(value)]}
    if isinstance(value, JudgeAgreement):
        plain["verdict"] = judge_verdict(value)
    if isinstance(value, Looks) and value.logged_since:
        plain["logged_since"] = iso_8601(value.logged_since)
    return plain
