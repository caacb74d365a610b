"""A block diagram owns one group, and a group owns groups and blocks. A block is a use of a shared event."""

from enum import StrEnum

from models.project.record import needs, owner, record
from models.project.records import Document, Ordered


class Arrangement(StrEnum):
    SERIES = "series"
    PARALLEL = "parallel"
    VOTING = "k-of-n"


@record("block_diagram")
class BlockDiagram(Document):
    pass


@record("block_group")
class BlockGroup(Ordered):
    parent: str = owner()
    label: str = ""
    arrangement: Arrangement = Arrangement.SERIES
    required: int = 2
    """For k of n: how many members must work."""


@record("block_use")
class BlockUse(Ordered):
    parent: str = owner("block_group")
    event: str = needs("event")
    """The failure of the block."""
