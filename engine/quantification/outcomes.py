"""What a study is asked for beyond the Boolean engine's results, and what it gives. Light to import."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from engine.fault_tree.results import Request, TreeResult

PERCENTILES = (1, 5, 10, 25, 50, 75, 90, 95, 99)


@dataclass(frozen=True)
class Plan(Request):
    over_time: bool = False
    trials: int = 0
    seed: int = 1
    partial: bool = False
    """Past the memory budget, keep what has been found and say what is missing, instead of failing."""


@dataclass(frozen=True)
class TimeCurve:
    hours: Sequence[float]
    probabilities: Sequence[float]
    """Enough points to draw, with the peaks and troughs."""
    average: float
    peak: float

    @property
    def sil(self) -> int:
        """For low demand: n from 10^−(n+1) up to 10^−n. No level is above 4; 0 is none."""
        average = float(f"{self.average:.12g}")
        return sum(average < bound for bound in (1e-1, 1e-2, 1e-3, 1e-4))


@dataclass(frozen=True)
class Uncertainty:
    mean: float
    deviation: float
    standard_error: float
    """Of the mean."""
    percentiles: Mapping[int, float]
    edges: Sequence[float]
    counts: Sequence[int]
    """The histogram: how many trials fell between each two edges."""
    logarithmic: bool
    """The edges are evenly spaced in their logarithm."""
    clipped: int
    """Trials in which a sampled number was out of its range, and was taken at the bound."""


@dataclass(frozen=True, kw_only=True)
class Study(TreeResult):
    """A fault tree's result. Gates and events are keyed by record id."""

    plan: Plan
    mission_time: float
    event_probabilities: Mapping[str, float | None]
    curve: TimeCurve | None = None
    uncertainty: Uncertainty | None = None
    omissions: Mapping[str, str] = field(default_factory=dict)
    """For each field of the plan that could not be met, why."""
