"""A fault tree names a top gate; gates and events form one acyclic graph across the project."""

from dataclasses import dataclass
from enum import StrEnum
from typing import ClassVar

from models.fault_tree.expressions import Value
from models.project.record import Record, SharedName, link, links, needs, record
from models.project.records import Document


class Operator(StrEnum):
    AND = "and"
    OR = "or"
    AT_LEAST = "atleast"
    XOR = "xor"
    NOT = "not"
    NAND = "nand"
    NOR = "nor"
    INHIBIT = "inhibit"


class EventType(StrEnum):
    BASIC = "basic"
    UNDEVELOPED = "undeveloped"
    HOUSE = "house"
    CONDITIONING = "conditioning"


class EventModel(StrEnum):
    FIXED = "fixed"
    RATE = "rate"
    REPAIRABLE = "repairable"
    TESTED = "tested"
    WEIBULL = "weibull"


MODEL_NUMBERS = {
    EventModel.FIXED: ("probability",),
    EventModel.RATE: ("rate",),
    EventModel.REPAIRABLE: ("rate", "repair_rate"),
    EventModel.TESTED: ("rate", "test_interval", "first_test"),
    EventModel.WEIBULL: ("scale", "shape"),
}
"""The fields that each model reads, the main one first."""

NUMBERS = tuple(dict.fromkeys(name for names in MODEL_NUMBERS.values() for name in names))


class CcfModel(StrEnum):
    BETA = "beta-factor"
    MGL = "MGL"
    ALPHA = "alpha-factor"
    PHI = "phi-factor"


@dataclass(frozen=True, slots=True, kw_only=True)
class Quantified(Record):
    """A named record whose numbers may be formulas. Set those with app.quantification.editing."""

    name: str
    label: str = ""
    source: str = ""
    """Where the numbers came from."""
    parameters: tuple[str, ...] = links("parameter")
    """Those that its formulas name."""


@record("parameter")
class Parameter(Quantified):
    standing: ClassVar[bool] = True

    value: Value | None = None
    unit: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class FailureData(Quantified):
    """Rates are per hour and times in hours. The numbers of the other models are kept, and not read."""

    model: EventModel = EventModel.FIXED
    probability: Value | None = None
    rate: Value | None = None
    repair_rate: Value | None = None
    test_interval: Value | None = None
    first_test: Value | None = None
    """None is after one interval."""
    scale: Value | None = None
    shape: Value | None = None


@record("ccf_group")
class CcfGroup(FailureData):
    """Events with common causes. The group's failure data is each member's total, and replaces its own."""

    ccf_model: CcfModel = CcfModel.BETA
    factors: tuple[Value | None, ...] = ()
    """β alone; MGL's from two failures up; α and φ from one failure up."""


@record("event", shared=True)
class Event(FailureData):
    """`name` is the short code, unique among gates and events."""

    shared_name: ClassVar[SharedName | None] = SharedName("label", link="mode")

    type: EventType = EventType.BASIC
    occurs: bool = False
    """A house event's state."""
    mode: str | None = link("failure_mode")
    """The event is this failure mode: it bears the mode's name, and takes its rate where it has one."""
    group: str | None = link("ccf_group")


@record("gate", shared=True)
class Gate(Record):
    name: str
    label: str = ""
    operator: Operator = Operator.OR
    at_least: int = 2
    inputs: tuple[str, ...] = links()


@record("fault_tree")
class FaultTree(Document):
    """The settings are those of the window and the exports; `analyze` takes its own from its flags."""

    top: str = needs("gate")
    cut_sets: int = 1000
    """How many of the most probable to list; 0 skips cut sets."""
    max_order: int | None = None
    min_probability: float | None = None
    importance: bool = True
    gate_probabilities: bool = True
    over_time: bool = True
    trials: int = 10_000
    """Of Monte Carlo, where some number has a distribution; 0 skips it."""
    seed: int = 1
