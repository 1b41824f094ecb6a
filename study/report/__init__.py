"""A study's findings as one document, which the HTML, the terminal and the results page show."""

from study.report.document import Chart, Part, Report, Section, Table, Text
from study.report.html import as_html
from study.report.json_form import findings_to_json
from study.report.outline import report_of
from study.report.table_files import table_files

__all__ = [
    "Chart",
    "Part",
    "Report",
    "Section",
    "Table",
    "Text",
    "as_html",
    "findings_to_json",
    "report_of",
    "table_files",
]
