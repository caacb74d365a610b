"""A project has one matrix: severity categories across frequency bands. Frequencies are per year."""

from models.project.record import Record, link, record
from models.project.records import Ordered


@record("severity_category")
class Category(Ordered):
    """Ordered from the mildest to the worst."""

    name: str = ""
    acceptable: float | None = None
    """Up to this frequency nothing more needs to be done."""
    tolerable: float | None = None
    """Above this frequency the risk must be reduced. None sets no limit."""


@record("frequency_band")
class FrequencyBand(Record):
    name: str = ""
    start: float = 0.0
    """The lower bound, included."""


@record("outcome", shared=True)
class Outcome(Record):
    """Where sequences of an event tree end, and what a bow-tie's consequence is."""

    name: str = ""
    label: str = ""
    category: str | None = link("severity_category")
    damage: float | None = None
