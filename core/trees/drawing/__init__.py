"""The one way that a tree is drawn. A drawing depends on the tree alone, never on its source."""

from core.trees.drawing.dot import dot
from core.trees.drawing.facts import facts
from core.trees.drawing.layout import Layout, lay_out
from core.trees.drawing.svg import svg, svg_of_all
