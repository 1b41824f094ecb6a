"""The `treejury` command. Each command imports what it needs only when it runs."""

import atexit
import gc
import io
import os
import sys

import typer

from core.errors import InputError
from db.errors import StorageError
from treejury.commands.analyze import analyze
from treejury.commands.associations import associations
from treejury.commands.build import build
from treejury.commands.clusters import clusters
from treejury.commands.demo import demo
from treejury.commands.export import export
from treejury.commands.inspect import inspect
from treejury.commands.keeping import backup, copy, delete, discard
from treejury.commands.ndcg import ndcg
from treejury.commands.new import new, schema
from treejury.commands.panel import invite, pay_list
from treejury.commands.power import power
from treejury.commands.report import report
from treejury.commands.running import close, exclude, open_study, pause
from treejury.commands.serve import serve
from treejury.commands.simulate import simulate
from treejury.commands.status import status
from treejury.commands.team import hand_over, links
from treejury.commands.xml import xml
from treejury.terminal import notice

app = typer.Typer(
    help="Put search results before human judges, and get findings that hold.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"max_content_width": 100},
)

for command in (
    *(demo, new, schema, build, power, serve, status, simulate, report, export),
    *(open_study, pause, close, exclude, invite, pay_list, links, hand_over),
    *(backup, copy, discard, delete),
    *(analyze, ndcg, inspect, clusters, associations, xml),
):
    app.command("open" if command is open_study else None)(command)


def main() -> None:
    _speak_utf8()
    gc.set_threshold(50_000)  # At the usual 700, a large part of a command goes on collecting.
    # Our matrices are small, so further threads would only spin while they wait for work.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Arrow's own allocator takes fresh pages beside those that Python has just freed.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    atexit.register(gc.freeze)  # The last collection would free what the system frees anyway.
    try:
        app()
    except (InputError, StorageError) as error:
        notice(f"Error: {error}")
        sys.exit(1)
    except OSError as error:
        notice(f"Error: {error.filename or 'the system says'}: {error.strerror or error}.")
        sys.exit(1)


def _speak_utf8() -> None:
    """An old locale would garble accents in what is typed and in what is printed."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    if sys.getfilesystemencoding() == "ascii" and os.environ.get("PYTHONUTF8") != "1":
        os.execve(sys.executable, sys.orig_argv, {**os.environ, "PYTHONUTF8": "1"})
