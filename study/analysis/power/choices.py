"""A choice of ±1 is the sign of a normal opinion. The more lopsided it is, the less it can vary."""

import numpy as np
from scipy.special import ndtri

from study.analysis.power.variances import OF_ONE_ANSWER
from study.analysis.stats.scores import Floats


def opinions_behind(leads: Floats, variances: Floats) -> tuple[Floats, Floats]:
    """The means and variances of opinions whose signs have these means and these variances."""
    return _threshold(leads), _filled(variances / _slope(leads.mean()) ** 2, total=1)


def variances_at(lead: float, seen_at: float, variances: Floats) -> Floats:
    """What variances seen at one lead become at another."""
    return _filled(variances * (_slope(lead) / _slope(seen_at)) ** 2, total=1 - lead**2)


def _threshold(leads: Floats) -> Floats:
    return np.asarray(ndtri((1 + np.clip(leads, -0.999, 0.999)) / 2))


def _slope(lead: float) -> float:
    """How much the lead moves with the mean opinion."""
    return float(np.exp(-(_threshold(np.asarray(lead)) ** 2) / 2) * np.sqrt(2 / np.pi))


def _filled(variances: Floats, total: float) -> Floats:
    """What is not shared between answers makes up the rest of the total."""
    shared = np.where(OF_ONE_ANSWER, 0, variances)
    shared *= total / max(total, shared.sum())
    return np.asarray(shared + OF_ONE_ANSWER * max(0, total - shared.sum()) / OF_ONE_ANSWER.sum())
