"""A study's findings as one document, which the HTML, the terminal and the results page show."""

from study.reporting.report.document import Chart, Part, Report, Section, Table, Text
from study.reporting.report.html import as_html
from study.reporting.report.json_form import findings_to_json
from study.reporting.report.outline import report_of
from study.reporting.report.table_files import table_files
