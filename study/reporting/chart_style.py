"""What all charts share, in the report and on the screens."""

from typing import Any

Spec = dict[str, Any]
"""Vega-Lite."""

BLUE, GRID = "#1f5f8b", "#ececec"
LOW_TO_HIGH = ("#b35806", "#f1b26b", "#c9c9c9", "#86b3d6", BLUE)
"""A ramp that people with any colour blindness can follow."""
