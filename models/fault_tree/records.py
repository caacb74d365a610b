"""A fault tree names a top gate; gates and events form one acyclic graph across the project."""

from enum import StrEnum

from models.project.record import Record, link, links, needs, record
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


@record("event", shared=True)
class Event(Record):
    name: str
    """The short code, unique among gates and events."""
    label: str = ""
    type: EventType = EventType.BASIC
    probability: float | None = None
    occurs: bool = False
    """A house event's state."""
    source: str = ""
    mode: str | None = link("failure_mode")


@record("gate", shared=True)
class Gate(Record):
    name: str
    label: str = ""
    operator: Operator = Operator.OR
    at_least: int = 2
    inputs: tuple[str, ...] = links()


@record("fault_tree")
class FaultTree(Document):
    top: str = needs("gate")
