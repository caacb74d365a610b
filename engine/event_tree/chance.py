"""A chance is a number times a conjunction of fault trees, which may share events."""

import math
from collections.abc import Iterable
from typing import NamedTuple, Protocol

from engine.quantification.domains import Unusable
from engine.quantification.quantifier import Quantifier
from models.fault_tree.records import Parameter
from models.project.project import Project

Houses = tuple[tuple[str, bool], ...]
"""House events that have been given another value, sorted."""


class Literal(NamedTuple):
    node: str
    occurs: bool = True
    houses: Houses = ()


class Chance(NamedTuple):
    factor: float | None = 1.0
    """None is unknown."""
    literals: tuple[Literal, ...] = ()

    def times(self, other: "Chance") -> "Chance":
        return Chance(product([self.factor, other.factor]), tuple(dict.fromkeys(self.literals + other.literals)))

    def under(self, houses: Houses) -> "Chance":
        return Chance(self.factor, tuple(literal._replace(houses=houses) for literal in self.literals))


UNKNOWN = Chance(None)


class Fallible(Protocol):
    """A barrier or a functional event."""

    @property
    def probability(self) -> float | None: ...
    @property
    def logic(self) -> str | None: ...
    @property
    def linked(self) -> bool: ...


def of_number(probability: float | None) -> Chance:
    return Chance(probability) if probability is not None and 0 <= probability <= 1 else UNKNOWN


def of_logic(project: Project, node: str | None, occurs: bool = True) -> Chance:
    """A link to a gate, an event, or a parameter that stands for a probability."""
    parameter = project.find(Parameter, node)
    if parameter is None:
        return Chance(1.0, (Literal(node, occurs),)) if node else UNKNOWN
    try:
        value = Quantifier(project).number(parameter, "probability", parameter.value)
    except Unusable:
        return UNKNOWN
    return Chance(value if occurs else 1 - value)


def of_failure(project: Project, record: Fallible) -> Chance:
    return of_logic(project, record.logic) if record.linked else of_number(record.probability)


def product(values: Iterable[float | None]) -> float | None:
    known = _all_known(values)
    return None if known is None else math.prod(known, start=1.0)


def total(values: Iterable[float | None]) -> float | None:
    known = _all_known(values)
    return None if known is None else sum(sorted(known), 0.0)


def _all_known(values: Iterable[float | None]) -> list[float] | None:
    listed = list(values)
    known = [value for value in listed if value is not None]
    return known if len(known) == len(listed) else None
