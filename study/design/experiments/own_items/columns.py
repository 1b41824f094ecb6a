"""The columns of an items file. A column's name says what its cells are: no cell is guessed at."""

from collections.abc import Sequence
from pathlib import Path

from core.files import column_called, folded
from study.model.section import Section

ONE = ("text", "image", "tree")
A = ("text_a", "image_a", "tree_a")
B = ("text_b", "image_b", "tree_b")
REFERENCE = ("reference", "reference_image", "reference_tree")


class Columns(Section):
    """The file's own name for each column, where it differs. An empty name ignores the column."""

    id: str = "id"
    query: str = "query"
    query_id: str = "query_id"
    condition: str = "condition"
    condition_a: str = "condition_a"
    condition_b: str = "condition_b"
    rank: str = "rank"
    text: str = "text"
    image: str = "image"
    tree: str = "tree"
    text_a: str = "text_a"
    image_a: str = "image_a"
    tree_a: str = "tree_a"
    text_b: str = "text_b"
    image_b: str = "image_b"
    tree_b: str = "tree_b"
    reference: str = "reference"
    reference_image: str = "reference_image"
    reference_tree: str = "reference_tree"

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
