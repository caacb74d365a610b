"""The measures, from the probabilities that define them."""

import math

from engine.fault_tree.importance.conditionals import Conditional
from engine.fault_tree.importance.unions import Union
from engine.fault_tree.results import Importance


def measures(p: float, top: float, given: Conditional, union: Union | None) -> Importance:
    """Under NOT logic there is no union, and only there can a failure lower the top event's probability."""
    # Adding zero turns −0 into 0.
    birnbaum, fussell_vesely = given.difference + 0.0, None
    if union is not None:
        birnbaum = max(0.0, birnbaum)
        fussell_vesely = _over(p * union.summed, top) if union.exact is None else _share(p * union.exact, top)
    return Importance(
        birnbaum=birnbaum,
        criticality=_over(p * birnbaum + 0.0, top),
        fussell_vesely=fussell_vesely,
        diagnosis=_share(p * given.certain, top),
        raw=_over(given.certain, top),
        rrw=_over(top, given.impossible),
        approximate=union is not None and union.exact is None,
    )


def _over(above: float, below: float) -> float | None:
    if below:
        return above / below
    return math.copysign(math.inf, above) if above else None


def _share(part: float, whole: float) -> float | None:
    """Rounding must not carry it past 1."""
    return min(1.0, part / whole) if whole else None
