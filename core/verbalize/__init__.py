"""Patterns as English text: PaVer, its baseline, and the lexicon that they share."""

from collections.abc import Callable

from core.trees import Tree
from core.verbalize.lexicon import Lexicon
from core.verbalize.planners import naturalowl_style, paver

VERBALIZERS: dict[str, Callable[[Tree, Lexicon], str]] = {
    "paver": paver,
    "naturalowl-style": naturalowl_style,
}
