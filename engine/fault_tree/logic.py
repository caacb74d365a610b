"""The engine's input: a Boolean structure with nothing of the project left in it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from models.fault_tree.records import Operator


class Formula(NamedTuple):
    operator: Operator
    inputs: tuple[str, ...]
    at_least: int = 0


@dataclass(frozen=True)
class Logic:
    """An input that is neither a gate nor a constant is a basic event."""

    top: str
    gates: Mapping[str, Formula]
    constants: Mapping[str, bool] = field(default_factory=dict)


Probabilities = Mapping[str, float | None]
"""By basic event; None where unknown."""
