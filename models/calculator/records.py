"""A calculation keeps only its inputs; results are found afresh whenever they are shown."""

from dataclasses import field

from models.project.record import Record, owner, record
from models.project.records import Document


@record("calculation")
class Calculation(Document):
    calculator: str
    inputs: dict[str, str] = field(default_factory=dict)
    """Texts by key, with numbers spelt alike in every language. What could not be read is kept as typed."""
    units: dict[str, str] = field(default_factory=dict)
    """By key, for the inputs that are not in `time_unit`."""
    time_unit: str = "hour"


@record("verdict_scale")
class VerdictScale(Record):
    """The project's own limits between the three bands of a scale."""

    name: str
    lower: float
    upper: float


@record("calculation_feed")
class Feed(Record):
    """An event or a failure mode whose data follow a calculation."""

    calculation: str = owner("calculation")
    target: str = owner()
    given: dict[str, float | None] = field(default_factory=dict)
    """What the target was last given. If it holds anything else, someone has typed over it."""
