"""An event tree is a tree of branches. The branches of one parent are a fork, and stand in one column.

`logic` names a gate, an event or a parameter. `linked` stays set when that is deleted, so that a lost link
reads as unknown and never as some other number.
"""

from enum import StrEnum

from models.project.record import link, owner, record
from models.project.records import Document, Ordered


@record("event_tree")
class EventTree(Document):
    initiator: str = ""
    frequency: float | None = None
    """Per year; of demands, where the initiator is linked. None counts as 1."""
    logic: str | None = link()
    linked: bool = False


@record("functional_event")
class FunctionalEvent(Ordered):
    """A column. Its failure is typed once, for every fork that stands in it."""

    tree: str = owner("event_tree")
    name: str = ""
    label: str = ""
    probability: float | None = None
    logic: str | None = link()
    linked: bool = False
    barrier: str | None = link("barrier")
    """Once a bow-tie shows the function, its name and its failure are this barrier's."""


class Basis(StrEnum):
    """Where a branch's probability comes from."""

    REST = "rest"
    """What the other branches of the fork leave."""
    COLUMN = "column"
    NUMBER = "number"
    OCCURS = "occurs"
    DOES_NOT_OCCUR = "does-not-occur"
    CERTAIN = "certain"


@record("branch")
class Branch(Ordered):
    tree: str = owner("event_tree")
    parent: str = owner()
    """Another branch; for the trunk, the tree."""
    column: str | None = link("functional_event")
    state: str = ""
    basis: Basis = Basis.CERTAIN
    probability: float | None = None
    logic: str | None = link()
    outcome: str | None = link("outcome")
    """A branch that does not fork has an outcome or a transfer."""
    transfer: str | None = link("event_tree")


class Effect(StrEnum):
    SETS = "sets"
    """The house event `logic` has the value `state` from here on."""
    REQUIRES = "requires"
    """`logic` occurs, or with a false `state` does not."""
    MULTIPLIES = "multiplies"


@record("branch_condition")
class Condition(Ordered):
    """What a branch does beside having a probability."""

    branch: str = owner("branch")
    effect: Effect = Effect.SETS
    logic: str | None = link()
    state: bool = True
    probability: float | None = None
    late: bool = False
    """Takes effect after the branch's own probability, and not before."""
