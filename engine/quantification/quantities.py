"""The engine's numeric input: each basic event's probability as a formula of time."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from engine.quantification.evaluation import Scope
from models.fault_tree.expressions import DISTRIBUTIONS, TIME, Expression, Value, parts


@dataclass(frozen=True)
class Quantities:
    events: Mapping[str, Value | None]
    """None where the data is missing or wrong."""
    parameters: Mapping[str, Value]
    """By id, each after those that it names."""
    mission_time: float

    def at(self, hours: float | None = None) -> dict[str, float | None]:
        """Every event's probability, by default at the mission time."""
        scope = Scope(self.mission_time if hours is None else hours)
        scope.define(self.parameters)
        found = {id: None if value is None else scope.evaluate(value) for id, value in self.events.items()}
        return {id: value if value is not None and 0 <= value <= 1 else None for id, value in found.items()}

    def operations(self) -> Iterator[Expression]:
        for value in (*self.parameters.values(), *self.events.values()):
            yield from parts(value)

    @property
    def varies_in_time(self) -> bool:
        return TIME in self.operations()

    @property
    def uncertain(self) -> bool:
        return any(each.operation in DISTRIBUTIONS for each in self.operations())
