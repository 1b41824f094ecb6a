"""Our packages have common names. This keeps a researcher's study.py or db.py from hiding them."""

import sys
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from pathlib import Path

HOME = Path(__file__).resolve().parent.parent


def claim() -> None:
    """Imports each package from beside this one, whatever comes first on the path."""
    for name in ("core", "db", "pages", "study"):
        if name in sys.modules:
            file = getattr(sys.modules[name], "__file__", None)
            if not file or Path(file).resolve().parent != HOME / name:
                raise ImportError(
                    f'TreeJury has a package called "{name}", and another "{name}" is already '
                    "imported. Give yours a different name."
                )
        elif (spec := PathFinder.find_spec(name, [str(HOME)])) and spec.loader:
            sys.modules[name] = module_from_spec(spec)
            spec.loader.exec_module(sys.modules[name])
