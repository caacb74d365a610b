"""A worksheet is rows over the shared hierarchy; its form says which columns they show."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from models.project.record import Record, link, needs, owner, record
from models.project.records import Document, Ordered
from models.worksheet.forms import Layout, Value


@dataclass(frozen=True, kw_only=True)
class Grade:
    value: Value
    """What a cell stores: the score of a rating, or the key of a choice."""
    label: str = ""
    """What a cell shows, where that is not the value."""
    wording: str = ""
    aliases: tuple[str, ...] = ()
    """Other ways to type it."""
    tone: str = ""
    flagged: bool = False
    """Puts its row on the critical items list, whatever the overall risk."""
    closes: bool = False
    """A status that takes an action off the list of open ones."""
    low: float | None = None
    high: float | None = None
    """Numbers from `low` and below `high` suggest this grade."""
    above: bool = False
    """`low` itself is not included."""


@dataclass(frozen=True, kw_only=True)
class Band:
    start: float
    """The lower bound, included, as a share of the largest possible value."""
    name: str
    tone: str


@dataclass(frozen=True, kw_only=True)
class Lookup:
    """A matrix of any number of dimensions, whose entries are grades."""

    axes: tuple[tuple[Value, ...], ...]
    """For each input, the keys of its choices, or the lower bounds of its ranges of scores."""
    entries: tuple[str, ...]
    """The last axis runs fastest."""


@record("scale")
class Scale(Record):
    """In a project, it takes the place of the built-in scale with the same key."""

    key: str
    name: str
    grades: tuple[Grade, ...] = ()
    bands: tuple[Band, ...] = ()
    lookup: Lookup | None = None
    open: bool = False
    """Any other text is accepted too."""


@record("worksheet")
class Worksheet(Document):
    form: str
    layout: Layout = field(default_factory=Layout)
    title_block: Mapping[str, str] = field(default_factory=dict)


@record("worksheet_row")
class Row(Ordered):
    worksheet: str = owner("worksheet")
    item: str = needs("item")
    function: str = needs("function")
    failure: str | None = link("functional_failure")
    mode: str = needs("failure_mode")
    cause: str = needs("cause")
    cells: Mapping[str, Value] = field(default_factory=dict)
