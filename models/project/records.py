"""The records that every project has."""

from dataclasses import dataclass

from models.project.record import Record, record

SETTINGS_ID = "settings"
HOURS_IN_YEAR = 8760.0


@record("settings")
class Settings(Record):
    id: str = SETTINGS_ID
    title: str = ""
    author: str = ""
    mission_time: float = HOURS_IN_YEAR
    memory_budget: int = 2048
    """For one analysis, in megabytes."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Ordered(Record):
    """A record with a place among its siblings. Fractions let one be inserted without moving the rest."""

    position: float = 0.0


@dataclass(frozen=True, slots=True, kw_only=True)
class Document(Ordered):
    name: str
    notes: str = ""
