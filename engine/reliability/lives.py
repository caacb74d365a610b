"""Laws of life. Each probability is found on its own, never as 1 less the other, so tiny ones keep their digits."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

_UNDERFLOW = 1e-280


@dataclass(frozen=True)
class WeibullLife:
    shape: float
    scale: float

    @property
    def mean(self) -> float:
        return self.scale * math.gamma(1 + 1 / self.shape)

    @property
    def final_hazard(self) -> float:
        return math.inf if self.shape > 1 else 1 / self.scale if self.shape == 1 else 0.0

    def reliability(self, time: float) -> float:
        return math.exp(-self._exposure(time))

    def unreliability(self, time: float) -> float:
        return -math.expm1(-self._exposure(time))

    def hazard(self, time: float) -> float:
        return self.shape / self.scale * math.pow(time / self.scale, self.shape - 1)

    def uptime(self, time: float) -> float:
        """The integral of the reliability from 0."""
        exposure = self._exposure(time)
        return time if exposure < 1e-17 else self.mean * float(special.gammainc(1 / self.shape, exposure))

    def _exposure(self, time: float) -> float:
        try:
            return math.pow(time / self.scale, self.shape)
        except OverflowError:
            return math.inf


@dataclass(frozen=True)
class RedundantLife:
    """Equal units with a constant rate, all running, of which `required` must work."""

    rate: float
    units: int
    required: int

    @property
    def mean(self) -> float:
        return float(np.sum(1 / np.arange(self.required, self.units + 1))) / self.rate

    @property
    def final_hazard(self) -> float:
        return self.required * self.rate

    def reliability(self, time: float) -> float:
        return float(special.betainc(self.required, self._spares + 1, math.exp(-self.rate * time)))

    def unreliability(self, time: float) -> float:
        return float(special.betainc(self._spares + 1, self.required, -math.expm1(-self.rate * time)))

    def density(self, time: float) -> float:
        failed = special.xlogy(self._spares, -math.expm1(-self.rate * time))
        ways = -special.betaln(self.required, self._spares + 1)
        return self.rate * math.exp(ways + failed - self.required * self.rate * time)

    def hazard(self, time: float) -> float:
        if (reliability := self.reliability(time)) > _UNDERFLOW:
            return self.density(time) / reliability
        # Both have underflowed: sum the odds of each surviving state against the last one.
        odds, working = math.exp(-self.rate * time) / -math.expm1(-self.rate * time), self.required
        term = total = 1.0
        while term > 1e-17:
            term *= odds * (self.units - working) / (working + 1)
            total, working = total + term, working + 1
        return self.final_hazard / total

    def uptime(self, time: float) -> float:
        """The time spent with i units working is the chance of having left that state, over its rate i·λ."""
        working = np.arange(self.required, self.units + 1)
        left = special.betainc(self.units - working + 1, working, -math.expm1(-self.rate * time))
        return float(np.sum(left / working)) / self.rate

    @property
    def _spares(self) -> int:
        return self.units - self.required


Life = WeibullLife | RedundantLife
