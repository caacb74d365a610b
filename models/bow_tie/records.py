"""Threats, consequences and escalation factors are lines; barriers stand on them.

`logic` and `linked` mean what they do in an event tree.
"""

from enum import StrEnum

from models.project.record import Record, link, links, needs, owner, record
from models.project.records import Document, Ordered


class BarrierType(StrEnum):
    UNSTATED = "unstated"
    PASSIVE = "passive"
    ACTIVE = "active"
    CONTINUOUS = "continuous"
    MIXED = "mixed"
    HUMAN = "human"
    PROCEDURAL = "procedural"


class Effectiveness(StrEnum):
    UNRATED = "unrated"
    HIGH = "high"
    MEDIUM = "medium"
    LOW = "low"


@record("barrier", shared=True)
class Barrier(Record):
    name: str = ""
    type: BarrierType = BarrierType.UNSTATED
    owner: str = ""
    effectiveness: Effectiveness = Effectiveness.UNRATED
    probability: float | None = None
    """Of failing on demand."""
    logic: str | None = link()
    linked: bool = False
    notes: str = ""


@record("bow_tie")
class BowTie(Document):
    hazard: str = ""
    top_event: str = ""
    numbered: bool = False
    """Barriers show their numbers alone, and a legend names them."""
    fault_tree: str | None = link("fault_tree")
    event_tree: str | None = link("event_tree")


@record("threat")
class Threat(Ordered):
    bow_tie: str = owner("bow_tie")
    name: str = ""
    frequency: float | None = None
    """Per year; of demands, where the threat is linked."""
    logic: str | None = link()
    linked: bool = False


@record("consequence")
class Consequence(Ordered):
    bow_tie: str = owner("bow_tie")
    outcome: str = needs("outcome")
    probability: float | None = 1.0
    """Given the top event, and that all its barriers fail."""
    sequence: str | None = link("branch")
    """The end of the event-tree path that gives the probability instead."""
    linked: bool = False


@record("barrier_placement")
class Placement(Ordered):
    """Ordered in time: from the threat to the top event, and from there to the consequence."""

    line: str = owner()
    barrier: str = needs("barrier")


@record("escalation_factor")
class EscalationFactor(Ordered):
    placement: str = owner("barrier_placement")
    name: str = ""


@record("activity")
class Activity(Ordered):
    bow_tie: str = owner("bow_tie")
    name: str = ""
    responsible: str = ""
    barriers: tuple[str, ...] = links("barrier")
