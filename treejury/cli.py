"""The `treejury` command."""

import importlib
import importlib.util
import sys

import typer

from core.errors import InputError
from db.errors import StorageError
from treejury.terminal import notice

app = typer.Typer(
    help="Put search results before human judges, and get findings that hold.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.callback()(lambda: None)

for name in (
    "demo new build serve status simulate report export power exclude analyze ndcg "
    "inspect clusters associations xml"
).split():
    if importlib.util.find_spec(f"treejury.commands.{name}"):
        app.command()(getattr(importlib.import_module(f"treejury.commands.{name}"), name))


def main() -> None:
    try:
        app()
    except (InputError, StorageError) as error:
        notice(f"Error: {error}")
        sys.exit(1)
