"""Simulated participants. Their answers test the machinery, and are no evidence for any method."""

from study.fieldwork.simulation.crowd import EFFECT
from study.fieldwork.simulation.taking_part import simulate
