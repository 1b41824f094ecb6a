"""The `treejury` command."""

import importlib
import importlib.util
import sys

import typer

from core.errors import InputError
from db.errors import StorageError
from treejury.commands import state
from treejury.terminal import notice

app = typer.Typer(
    help="Put search results before human judges, and get findings that hold.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.callback()(lambda: None)

for name in [
    "demo",
    "new",
    "build",
    "serve",
    "status",
    "simulate",
    "report",
    "export",
    "power",
    "exclude",
    "invite",
    "pay_list",
    "backup",
    "analyze",
    "ndcg",
    "inspect",
    "clusters",
    "associations",
    "xml",
]:
    if importlib.util.find_spec(f"treejury.commands.{name}"):
        app.command()(getattr(importlib.import_module(f"treejury.commands.{name}"), name))
app.command("open")(state.open_study)
app.command()(state.pause)
app.command()(state.close)


def main() -> None:
    try:
        app()
    except (InputError, StorageError) as error:
        notice(f"Error: {error}")
        sys.exit(1)
    except OSError as error:
        notice(f"Error: {error.filename or 'the system says'}: {error.strerror or error}.")
        sys.exit(1)
