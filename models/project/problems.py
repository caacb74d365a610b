"""Places in a project, and what can be wrong at them."""

from dataclasses import dataclass
from enum import StrEnum


class InputError(Exception):
    """The user's input is at fault. The message names the place and the cause, in their language."""


@dataclass(frozen=True)
class Place:
    """A document, or a node, row or cell in it: what is selected, or what a problem points at."""

    document: str
    record: str = ""
    field: str = ""
    parent: str = ""
    """Tells apart the uses of a record that a diagram shows more than once."""
    selected: tuple[str, ...] = ()
    """Every selected record, where there can be several."""


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"


@dataclass(frozen=True)
class Problem:
    place: Place
    where: str
    cause: str
    severity: Severity = Severity.ERROR

    def __str__(self) -> str:
        return f"{self.where}: {self.cause}" if self.where else self.cause
