"""python -m benchmarks.calibration [PART…]"""

import sys

from benchmarks.calibration import experiments, grid, rankings, relabelled, sides
from benchmarks.calibration.cells import Tally

PARTS = {
    part.__name__: part
    for part in (
        *(grid.false_positives, grid.power, grid.coverage, grid.equivalence, grid.looks),
        *(relabelled.relabelled, rankings.rankings, experiments.experiments, sides.sides),
    )
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"No part {min(unknown)}. Choose from: {', '.join(PARTS)}.")
    tally = Tally([], [])
    for name in sys.argv[1:] or PARTS:
        PARTS[name](tally)
    tally.sum_up()
