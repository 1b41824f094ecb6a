"""How to read a graph: the keys of a study file's [data.NAME] table beside `files`."""

from pydantic import BaseModel, ConfigDict, Field


class _Keys(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Link(_Keys):
    """A column of an ordinary table whose cells name other entities."""

    column: str
    relation: str = ""
    """The column's name unless given."""
    type: str = ""
    """The class of the entities that it names."""
    separator: str = ""
    """What stands between several names in one cell."""
    reverse: bool = False
    """Whether the arc runs from the cell's entity to the row's."""


class Rows(_Keys):
    """An ordinary table, in which each row is an entity."""

    name: str
    """The column that names the row's entity."""
    id: str = ""
    """A column that tells rows of the same name apart."""
    type: str = ""
    type_column: str = ""
    links: tuple[Link, ...] = Field(min_length=1)


class ReadOptions(_Keys):
    language: str = "en"
    encoding: str = ""
    """For text that is neither Unicode nor Windows-1252."""
    columns: tuple[str, str, str] | None = None
    """A triple table's own names for its subject, relation and object columns."""
    header: bool | None = None
    """False if a triple table's first row is a triple, however it looks."""
    rows: Rows | None = None
    names: tuple[str, ...] = ()
    """The columns or attributes that name nodes. The first that is filled counts."""
    leave_out_relations: tuple[str, ...] = ()
    leave_out_classes: tuple[str, ...] = ()
    """These classes are forgotten; their entities stay."""
    leave_out_entities_of: tuple[str, ...] = ()
    """The entities of these classes go, with their arcs."""
    inverses: tuple[tuple[str, str], ...] = ()
    """Pairs of relations: each arc of the second is turned round and becomes one of the first."""
