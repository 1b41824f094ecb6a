"""The paper's Equation 1, solved exactly: at most k patterns, no two similar, the highest count.

A constraint per similar pair would make a huge, weak programme. Instead each solution that holds
a similar pair adds one constraint for a whole group of mutually similar patterns, until none does.
"""

from itertools import combinations

import numpy as np

from core.associations.arrays import Flags, Ints


def heaviest_dissimilar(counts: Ints, similar: Flags, k: int) -> list[int]:
    """The chosen patterns' indexes. `similar` is symmetric."""
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import csr_array

    groups: list[Flags] = []
    while True:
        rows = csr_array(np.array([np.ones(len(counts), bool), *groups]))
        solution = milp(
            -counts,
            constraints=LinearConstraint(rows, ub=[k] + [1] * len(groups)),
            integrality=np.ones(len(counts)),
            bounds=Bounds(0, 1),
            options={"mip_rel_gap": 0},
        )
        chosen: list[int] = np.flatnonzero(solution.x > 0.5).tolist()
        clashes = [(a, b) for a, b in combinations(chosen, 2) if similar[a, b]]
        if not clashes:
            return chosen
        groups += [_clique(a, b, counts, similar) for a, b in clashes]


def _clique(a: int, b: int, counts: Ints, similar: Flags) -> Flags:
    """Two similar patterns and, highest count first, each that is similar to all before it."""
    members = np.zeros(len(counts), bool)
    members[[a, b]] = True
    fitting = similar[a] & similar[b]
    for pattern in np.argsort(-counts, kind="stable"):
        if fitting[pattern]:
            members[pattern] = True
            fitting &= similar[pattern]
    return members
