"""The parameters of XML clustering. Their names are keys of the study file."""

from pydantic import BaseModel, ConfigDict, PositiveInt


class XmlSettings(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    diversify: bool = False
    """Order the collections so that each repeats as little as possible of those before it."""
    max_keywords: PositiveInt = 8
    max_patterns: PositiveInt = 50_000
