"""The parameters of association summaries; each is a key of the study file."""

from pydantic import BaseModel, ConfigDict, Field


class AssociationSettings(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    diameter: int = Field(default=4, ge=1, le=8)
    """λ: the most arcs on any path within an association."""
    min_count: int = Field(default=5, ge=1, title="Least count τ")
    """τ: the fewest associations that a pattern must match."""
    k: int = Field(default=5, ge=1, title="Patterns in a summary")
    """The most patterns in a summary."""
    similar_at: float = Field(default=0.5, ge=0, le=1, title="Similar from φ")
    """φ: two patterns at least this similar cannot share a diversified summary."""
    wpath_base: float = Field(default=0.8, gt=0, le=1, title="Class similarity base")
    """The lower it is, the more a rare common ancestor draws two classes together."""
    max_associations: int = Field(default=5_000_000, ge=1, title="Most associations")
    """A query with more is refused."""
    max_patterns: int = Field(default=500_000, ge=1, title="Most patterns")
    """A query with more is refused."""
