"""The report as one HTML file, which runs no script and fetches nothing."""

import base64
from contextlib import nullcontext

from jinja2 import Environment, PackageLoader, StrictUndefined

from study.reporting.painter import Paint, painter
from study.reporting.report.document import Report

_TEMPLATES = Environment(
    loader=PackageLoader("study.reporting.report", "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def as_html(report: Report, paint: Paint | None = None) -> str:
    """Give a `paint` that was started early, to save its start."""
    with nullcontext(paint) if paint else painter() as draw:
        return _TEMPLATES.get_template("report.html").render(
            report=report,
            kind=lambda part: type(part).__name__,
            image=lambda chart: base64.b64encode(draw(chart.spec).encode()).decode(),
        )
