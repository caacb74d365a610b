"""The sums of MIL-STD-1629A."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import NamedTuple


class Case(NamedTuple):
    """One effect of one mode in one phase. However many causes it has, it counts once."""

    mode: Hashable
    severity: Hashable
    phase: Hashable
    effect: Hashable
    cm: float | None


def item_criticality(cases: Iterable[Case]) -> dict[tuple[Hashable, Hashable], float | None]:
    """Cr of one item for each severity class and phase; unknown where any of its Cm is."""
    groups: defaultdict[tuple[Hashable, Hashable], list[float | None]] = defaultdict(list)
    for case in dict.fromkeys(cases):
        groups[case.severity, case.phase].append(case.cm)
    return {group: None if None in cms else math.fsum(filter(None, cms)) for group, cms in groups.items()}


def ratios_add_up(total: float) -> bool:
    """Three thirds typed as 0.333 pass."""
    return abs(total - 1) <= 0.0011
