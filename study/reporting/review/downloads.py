"""The files that the results page offers. Each is made when it is called for."""

import io
import json
import zipfile
from collections.abc import Mapping

import pandas as pd

from study.reporting.export import export_files
from study.reporting.export.gold import gold_files
from study.reporting.export.spreadsheet import csv_bytes
from study.reporting.report import as_html, findings_to_json, table_files
from study.reporting.review.analysis import Analysis, analysis_of, looked_at
from study.reporting.review.responses import responses_with_reasons
from study.reporting.review.tags import tags_of


def report_file(analysis: Analysis) -> bytes:
    return as_html(looked_at(analysis).report).encode()


def findings_file(analysis: Analysis) -> bytes:
    analysis = looked_at(analysis)
    findings = findings_to_json(analysis.findings, analysis.collected)
    return json.dumps(findings, ensure_ascii=False, indent=2, allow_nan=False).encode()


def tables_archive(analysis: Analysis) -> bytes:
    return _zipped(table_files(looked_at(analysis).report))


def export_archive(analysis: Analysis, outside_ids: bool = False) -> bytes:
    return _zipped(export_files(analysis.database, analysis.name, analysis.simulated, outside_ids))


def gold_file(analysis: Analysis, file: str) -> bytes:
    """With every answer and ruling up to this moment."""
    newest = analysis_of(analysis.database, analysis.name, analysis.simulated)
    return gold_files(newest.collected)[file]


def reasons_file(analysis: Analysis) -> bytes:
    """A row per reason and tag. A reason without a tag has one row."""
    tags = tags_of(analysis.database, analysis.name, analysis.simulated)
    rows = [
        (each.participant, each.position, name, each.query, each.item, each.about, each.reason, tag)
        for name, answered in analysis.experiments.items()
        for each in responses_with_reasons(answered)
        for tag in tags.get((each.participant, each.position), [""])
    ]
    columns = ["participant", "position", "experiment", "query", "item", "about", "reason", "tag"]
    return csv_bytes(pd.DataFrame(rows, columns=columns).assign(simulated=analysis.simulated))


def _zipped(files: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, each in files.items():
            archive.writestr(name, each)
    return content.getvalue()
