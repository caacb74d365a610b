"""What a form can name: formulas, checks, result blocks and inspector fields.

Any subject adds its own as RULES in app/<subject>/form_rules.py.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from app.content.blocks import Block
from app.kinds.fields import Field
from models.project.discovery import subject_modules
from models.project.problems import Severity
from models.worksheet.forms import Column, Value
from models.worksheet.records import Row

if TYPE_CHECKING:
    from app.worksheet.sheet import Sheet


class Reach(Enum):
    """Which rows a rule reads, and so how much must be worked out again after an edit."""

    ROW = auto()
    ITEM = auto()
    SHEET = auto()


@dataclass(frozen=True)
class Formula:
    value: Callable[["Sheet", Row, Column], Value | None]
    """One that reads other rows should share its work through `Sheet.once` or `Sheet.per_item`."""
    spreadsheet: Callable[["Sheet", Row, Column, Mapping[str, int]], str] | None = None
    """As `Cell.formula`, given the place of each column in the table."""
    reach: Reach = Reach.ROW


class Finding(NamedTuple):
    row: str
    column: str
    cause: str
    severity: Severity = Severity.WARNING


@dataclass(frozen=True)
class Check:
    find: Callable[["Sheet", Sequence[Row]], Iterable[Finding]]
    """Given one row, the rows of one item, or all, as `reach` says."""
    reach: Reach = Reach.ROW


@dataclass(frozen=True)
class Rules:
    formulas: dict[str, Formula] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    results: dict[str, Callable[["Sheet"], Sequence[Block]]] = field(default_factory=dict)
    fields: dict[str, Callable[["Sheet", Row | None], Sequence[Field]]] = field(default_factory=dict)


@cache
def rules() -> Rules:
    merged = Rules()
    for module in subject_modules("app", "form_rules"):
        for part, named in vars(module.RULES).items():
            getattr(merged, part).update(named)
    return merged
