"""Planned looks at a running study, at even steps, with O'Brien and Fleming's boundaries.

Look k of K needs a z of C √(K / k). An early look then takes overwhelming evidence, the last hardly
more than a single test, and all together find a false difference 5% of the time.
"""

from scipy.special import ndtr

from study.analysis.stats.estimate import LEVEL

_LAST_Z = {2: 1.977, 3: 2.004, 4: 2.024, 5: 2.040}
"""C, by the number of looks."""


def look_levels(looks: int) -> tuple[float, ...]:
    """What p must be below at each look."""
    if looks == 1:
        return (LEVEL,)
    return tuple(float(2 * ndtr(-_LAST_Z[looks] * (looks / k) ** 0.5)) for k in range(1, looks + 1))
