"""Vega-Lite as SVG, drawn in a process of its own.

vl-convert holds Python's lock while it draws, which would keep a server's participants waiting.
It also takes half a second to start, which the caller can spend on other work.
"""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from subprocess import PIPE, Popen

from study.reporting.chart_style import Spec

Paint = Callable[[Spec], str]

_SCRIPT = """
import json, signal, sys, vl_convert
signal.signal(signal.SIGINT, signal.SIG_DFL)
vl_convert.vegalite_to_svg({"mark": "point"})
for line in sys.stdin:
    print(json.dumps(vl_convert.vegalite_to_svg(line, allowed_base_urls=[])), flush=True)
"""


@contextmanager
def painter() -> Iterator[Paint]:
    with Popen([sys.executable, "-P", "-c", _SCRIPT], stdin=PIPE, stdout=PIPE, text=True) as child:

        def paint(spec: Spec) -> str:
            assert child.stdin
            assert child.stdout
            print(json.dumps(spec), file=child.stdin, flush=True)
            if drawn := child.stdout.readline():
                return str(json.loads(drawn))
            raise ChildProcessError("vl-convert could not draw a chart")

        yield paint
