"""Finds a researcher's function, beside the study file or in an installed package."""

import importlib
import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stdout
from pathlib import Path
from types import ModuleType
from typing import Any

from core.errors import InputError, suggest


def module_file(reference: str) -> str:
    return reference.partition(":")[0].replace(".", "/") + ".py"


def load_function(reference: str, file: Path | None) -> Callable[..., Any]:
    module_name, _, name = reference.partition(":")
    try:
        with redirect_stdout(sys.stderr):
            module = _run(file) if file else importlib.import_module(module_name)
    except (Exception, SystemExit) as error:
        if isinstance(error, ModuleNotFoundError) and not file:
            raise InputError(
                f'"{reference}": there is no {module_file(reference)} beside the study file, '
                f"and it cannot be imported ({error})."
            ) from None
        raise InputError(f'"{reference}" cannot be loaded: {describe(error)}') from error
    functions = {key: value for key, value in vars(module).items() if callable(value)}
    if name not in functions:
        advice = suggest(name, functions) if functions else "Define it there."
        raise InputError(f'{module_name} has no function "{name}". {advice}')
    function: Callable[..., Any] = functions[name]
    return function


def describe(error: BaseException) -> str:
    """What went wrong in a researcher's code, and on which line."""
    ours = Path(__file__).parent
    frames = traceback.extract_tb(error.__traceback__)
    theirs = [frame for frame in frames if Path(frame.filename).parent != ours]
    place = f" ({Path(theirs[0].filename).name}, line {theirs[0].lineno})" if theirs else ""
    return f"{type(error).__name__}: {error}{place}."


def _run(file: Path) -> ModuleType:
    # Under a name of its own, and last on the path, so that a study.py or db.py shadows nothing.
    module = ModuleType(f"_own_method_{file.stem}")
    module.__file__ = str(file)
    sys.modules[module.__name__] = module
    if (folder := str(file.parent.resolve())) not in sys.path:
        sys.path.append(folder)
    # From the source, since cached bytecode can miss an edit made within the same second.
    exec(compile(file.read_bytes(), str(file), "exec"), vars(module))
    return module
