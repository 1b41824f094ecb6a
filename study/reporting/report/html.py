"""The report as one HTML file, which runs no script and fetches nothing."""

import base64

from jinja2 import Environment, PackageLoader, StrictUndefined

from study.reporting.report.document import Chart, Report

_TEMPLATES = Environment(
    loader=PackageLoader("study.reporting.report", "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def as_html(report: Report) -> str:
    template = _TEMPLATES.get_template("report.html")
    return template.render(report=report, kind=lambda part: type(part).__name__, image=_image)


def _image(chart: Chart) -> str:
    import vl_convert  # It carries a JavaScript engine, which only this needs.

    svg = vl_convert.vegalite_to_svg(chart.spec, allowed_base_urls=[])
    return f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
