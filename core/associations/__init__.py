"""Summaries of how a few entities are connected (Gu and others, WISE 2018)."""

from core.associations.exploring import Explored, explore
from core.associations.mining import Mined, mine
from core.associations.pattern import Pattern
from core.associations.selection import SELECTORS, select
from core.associations.settings import AssociationSettings
from core.associations.similarity import jaccard_similarities, pged_similarities
