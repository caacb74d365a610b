"""A tree's logic, solved once and then asked about any probabilities. Light to import."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING

from engine.fault_tree.logic import Logic, Probabilities
from engine.fault_tree.results import DEFAULT_MEMORY, CutSets, Importance
from engine.fault_tree.stopwatch import loading
from engine.progress import Progress, no_progress

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray


def solve(
    logic: Logic, memory: int = DEFAULT_MEMORY, progress: Progress = no_progress, for_trials: bool = False
) -> "Solution":
    """Memory is in megabytes. Past it, this and the solution's methods raise InputError.

    Trials take a while in any case, so for them a little more interpreting is better than loading numba.
    """
    with loading():
        from engine.fault_tree.solution import DiagramSolution

    return DiagramSolution(logic, memory, progress, for_trials)


class Solution(ABC):
    events: tuple[str, ...]
    """Every basic event under the top."""
    coherent: bool
    """False under NOT logic."""
    seconds: float

    @abstractmethod
    def probability(self, probabilities: Probabilities) -> float | None:
        """None while that of an event is unknown."""

    @abstractmethod
    def probabilities(self, trials: "Sequence[Sequence[float]] | NDArray[float64]") -> list[float]:
        """For many sets at once: a row a trial, and a column for each of `events`. Short lists need no NumPy."""

    @abstractmethod
    def gate_probabilities(self, probabilities: Probabilities) -> dict[str, float | None]:
        """None for a gate that has an event of unknown probability under it."""

    @abstractmethod
    def cut_sets(
        self, probabilities: Probabilities, count: int = 20, max_order: int | None = None, min_probability: float = 0.0
    ) -> CutSets:
        """Counts all within the limits, and lists the most probable."""

    @abstractmethod
    def importance(self, probabilities: Probabilities) -> dict[str, Importance] | None:
        """None while a probability is unknown."""
