"""What is asked of an analysis, and what it gives. Light to import."""

from collections.abc import Mapping
from dataclasses import dataclass

DEFAULT_MEMORY = 2048
"""In megabytes."""


@dataclass(frozen=True)
class Request:
    cut_sets: int = 20
    """How many of the most probable to list; 0 skips cut sets altogether."""
    max_order: int | None = None
    min_probability: float = 0.0
    """Cut sets beyond either limit are neither counted, listed nor summed. Ignored while a probability is unknown."""
    importance: bool = False
    gate_probabilities: bool = False
    memory: int = DEFAULT_MEMORY
    """The budget for the decision diagrams, in megabytes."""


@dataclass(frozen=True)
class CutSet:
    events: tuple[str, ...]
    probability: float | None


@dataclass(frozen=True)
class CutSets:
    """The minimal cut sets within the limits."""

    count_by_order: tuple[int, ...]
    """Indexed by order, from 0."""
    listed: tuple[CutSet, ...]
    """The most probable first; the shortest first while a probability is unknown."""
    rare_event: float | None
    """The sum of their probabilities, which can pass 1."""
    upper_bound: float | None
    total: int
    """How many there are with no limits."""


@dataclass(frozen=True)
class Importance:
    """None stands for undefined, as 0/0 is; a positive number over 0 is infinite."""

    birnbaum: float
    criticality: float | None
    fussell_vesely: float | None
    diagnosis: float | None
    raw: float | None
    rrw: float | None
    approximate: bool = False
    """Fussell-Vesely is from the sum over the cut sets, because their union was too costly."""


@dataclass(frozen=True)
class TreeResult:
    probability: float | None
    count_by_order: tuple[int, ...] | None
    """Indexed by order, from 0, within the limits; None where cut sets were skipped."""
    cut_sets: tuple[CutSet, ...]
    seconds: float
    rare_event: float | None = None
    upper_bound: float | None = None
    total_cut_sets: int | None = None
    """With no limits."""
    importance: Mapping[str, Importance] | None = None
    """By basic event; None where it was not asked for or the probability is unknown."""
    gate_probabilities: Mapping[str, float | None] | None = None
    coherent: bool = True
    """False under NOT logic."""
    unknown: tuple[str, ...] = ()
    """The events that have no probability."""

    @property
    def cut_set_count(self) -> int | None:
        return None if self.count_by_order is None else sum(self.count_by_order)
