"""Ranks categories, finds the vital few and folds a long tail."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

LARGEST = 1e100
"""Beyond it, products and sums of values could overflow."""
_TOLERANCE = 1e-12


class Bar(NamedTuple):
    label: str
    value: float
    after: float | None = None
    other: bool = False
    key: str = ""
    """The id of the record that it stands for, if there is one."""
    description: str = ""
    """Where the label is only a code."""


def merged(bars: Sequence[Bar]) -> Bar:
    """As the first, with the values of all. The sum after actions is unknown if any part of it is."""
    afters = [bar.after for bar in bars if bar.after is not None]
    after = math.fsum(afters) if len(afters) == len(bars) else None
    return bars[0]._replace(value=math.fsum(bar.value for bar in bars), after=after)


def summed(keyed: Iterable[tuple[str, Bar]]) -> list[Bar]:
    """One bar for each key, in the order of first appearance."""
    groups: dict[str, list[Bar]] = {}
    for key, bar in keyed:
        groups.setdefault(key, []).append(bar)
    return [merged(group) if len(group) > 1 else group[0] for group in groups.values()]


@dataclass(frozen=True)
class Ranking:
    bars: Sequence[Bar]
    guide: float

    @cached_property
    def total(self) -> float:
        return math.fsum(bar.value for bar in self.bars)

    @cached_property
    def shares(self) -> list[float | None]:
        return [bar.value / self.total if self.total else None for bar in self.bars]

    @cached_property
    def cumulative(self) -> list[float | None]:
        sums = list(accumulate(bar.value for bar in self.bars))
        return [each / sums[-1] if self.total else None for each in sums]

    @cached_property
    def vital(self) -> int:
        """Up to and including the bar that reaches the guide."""
        reaching = (at for at, share in enumerate(self.cumulative, 1) if share and share >= self.guide - _TOLERANCE)
        return next(reaching, 0)

    def fold(self, most: int) -> tuple[Sequence[Bar], Sequence[Bar]]:
        """The bars that are drawn on their own, and the tail that makes one more."""
        if most < 2 or len(self.bars) <= most:
            return self.bars, ()
        kept = min(most - 1, sum(not bar.other for bar in self.bars))
        return self.bars[:kept], self.bars[kept:]


def ranked(bars: Iterable[Bar], guide: float = 0.8) -> Ranking:
    """In falling order, with "other" last. Ties keep the order that they came in."""
    return Ranking(sorted(bars, key=lambda bar: (bar.other, -bar.value)), guide)
