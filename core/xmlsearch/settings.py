"""The parameters of XML clustering. Their names are keys of the study file."""

from pydantic import BaseModel, ConfigDict, Field, PositiveInt


class XmlSettings(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    diversify: bool = Field(default=False, title="Put collections that differ first")
    """Order the collections so that each repeats as little as possible of those before it."""
    max_keywords: PositiveInt = Field(default=8, title="Most keywords")
    max_patterns: PositiveInt = Field(default=50_000, title="Most patterns")
