"""The columns of an items file. A column's name says what its cells are: no cell is guessed at."""

from collections.abc import Sequence
from pathlib import Path

from pydantic import Field

from core.files import column_called, folded
from study.model.section import Section

ONE = ("text", "image", "tree")
A = ("text_a", "image_a", "tree_a")
B = ("text_b", "image_b", "tree_b")
REFERENCE = ("reference", "reference_image", "reference_tree")


class Columns(Section):
    """The file's own name for each column, where it differs. An empty name ignores the column."""

    id: str = Field(default="id", title="Your id for the row")
    query: str = Field(default="query", title="Query, shown above")
    query_id: str = Field(default="query_id", title="Groups rows, unshown")
    condition: str = Field(default="condition", title="Method, unshown")
    condition_a: str = Field(default="condition_a", title="Method behind A")
    condition_b: str = Field(default="condition_b", title="Method behind B")
    rank: str = Field(default="rank", title="Rank")
    gold: str = Field(default="gold", title="Known answer, unshown")
    text: str = Field(default="text", title="Text to judge")
    image: str = Field(default="image", title="Image to judge")
    tree: str = Field(default="tree", title="Tree to judge")
    text_a: str = Field(default="text_a", title="Text A")
    image_a: str = Field(default="image_a", title="Image A")
    tree_a: str = Field(default="tree_a", title="Tree A")
    text_b: str = Field(default="text_b", title="Text B")
    image_b: str = Field(default="image_b", title="Image B")
    tree_b: str = Field(default="tree_b", title="Tree B")
    reference: str = Field(default="reference", title="Text to judge it by")
    reference_image: str = Field(default="reference_image", title="Image to judge it by")
    reference_tree: str = Field(default="reference_tree", title="Tree to judge it by")

    def found_in(self, header: Sequence[str], path: Path) -> dict[str, str]:
        """Each of our names that the file has a column for, with that column."""
        names = self.model_dump()
        mapped = {
            key: column_called(name, header, path)
            for key, name in names.items()
            if name and key in self.model_fields_set
        }
        # A column called "reference" that is mapped to `text` is not the reference as well.
        free = {folded(name) for name in header if name not in mapped.values()}
        usual = (key for key in names if key not in self.model_fields_set and folded(key) in free)
        return {**mapped, **{key: column_called(key, header, path) for key in usual}}
