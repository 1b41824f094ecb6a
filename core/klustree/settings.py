"""KlusTree's parameters, which are also keys of the study file. The defaults are the paper's."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

MAX_ANSWERS = 500


class ClusterSettings(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    top: int = Field(default=25, ge=1, le=MAX_ANSWERS, title="Answers")
    """How many answers to keep."""
    merge_answers: bool = Field(default=False, title="Merge answers over the same entities")
    """Whether answers over the same entities are one, with all their relations."""
    document_weight: float = Field(default=0.5, gt=0, le=1, title="Smoothing λ")
    """The smoothing λ: a document's share of its language model. The graph has the rest."""
    entity_weight: float = Field(default=0.5, ge=0, le=1, title="Entity weight γ")
    """γ: the entity models' share of the distance. The relation models have the rest."""
    max_clusters: int = Field(default=15, ge=2, title="Most clusters")
    choose_k: Literal["calinski-harabasz", "silhouette"] = Field(
        default="calinski-harabasz", title="Number of clusters by"
    )
    label_by_type: bool = Field(default=False, title="Baselines see only types")
    """Whether the two baselines see each entity as its most specific class."""
