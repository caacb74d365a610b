"""The min-cut upper bound, 1 − Π(1 − p), over cut sets too many to list."""

import math
from collections.abc import Iterable, Sequence
from itertools import takewhile

from engine.fault_tree.diagrams.diagram import Part
from engine.fault_tree.diagrams.evaluation import sums_of
from engine.fault_tree.diagrams.resources import Resources

_LIKELY = 0.1
_CERTAIN = 40
"""With a larger sum of probabilities the bound rounds to 1; so at most 400 cut sets are ever likely."""
_NEGLIGIBLE = 1e-17


def upper_bound(
    families: Sequence[Part], probabilities: Sequence[float], falling: Iterable[float], resources: Resources
) -> float:
    """By −ln Π(1 − p) = Σp + Σp²/2 + …, where each sum is one pass. `falling` gives the cut sets' probabilities."""
    sums = [sums_of(families, probabilities, resources)[-1]]
    if sums[0] > _CERTAIN:
        return 1.0
    likely = list(takewhile(lambda each: each > _LIKELY, falling))
    if 1 in likely:
        return 1.0
    # The series is cut short once the unlikely cut sets add nothing; the likely ones get their tails one by one.
    while sums[-1] > _NEGLIGIBLE * sums[0] and _LIKELY ** len(sums) > _NEGLIGIBLE:
        sums.append(sums_of(families, [each ** (len(sums) + 1) for each in probabilities], resources)[-1])
    powers = range(1, len(sums) + 1)
    tails = [-math.log1p(-each) - sum(each**power / power for power in powers) for each in likely]
    return -math.expm1(-math.fsum([*(total / power for total, power in zip(sums, powers, strict=True)), *tails]))
