"""The one labelled-tree type: answers, patterns and XML results are all a `Tree`."""

from core.trees.tree import Edge, Node, Tree
