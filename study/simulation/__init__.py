"""Simulated participants. Their answers test the machinery, and are no evidence for any method."""

from study.simulation.crowd import EFFECT
from study.simulation.taking_part import simulate

__all__ = ["EFFECT", "simulate"]
