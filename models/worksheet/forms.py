"""A form is data: the columns that a worksheet shows, and what a user has changed in them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

Value = str | float
"""A cell. Text in a numeric column is a mistake that is kept and flagged, never dropped."""


class Level(StrEnum):
    """The hierarchy, outermost first. Each value is also the row's field for that entity."""

    ITEM = "item"
    FUNCTION = "function"
    FAILURE = "failure"
    """The functional failure, which few forms have."""
    MODE = "mode"
    CAUSE = "cause"


class ColumnType(StrEnum):
    NAME = "name"
    """The name of the shared entity at the column's level."""
    CODE = "code"
    """Numbers itself, until a code is typed over it."""
    TEXT = "text"
    NUMBER = "number"
    RATING = "rating"
    CHOICE = "choice"
    FLAG = "flag"
    """Stored as 1 or 0, so that formulas can use it."""
    DATE = "date"
    """Stored as 2026-03-31. Other text, such as "next shutdown", is kept as typed."""
    COMPUTED = "computed"


@dataclass(frozen=True, kw_only=True)
class Column:
    key: str
    """Also its role: forms use the same key for the same meaning."""
    heading: str
    type: ColumnType = ColumnType.TEXT
    level: Level | None = None
    """The cell spans neighbouring rows that share their entity at this level, and their value."""
    within: tuple[str, ...] = ()
    """Columns whose change of value also ends the span."""
    group: str = ""
    width: int = 16
    """In characters, as Excel counts."""
    scale: str = ""
    formula: str = ""
    """The name of a computed column's formula, or of a code's style."""
    inputs: tuple[str, ...] = ()
    attribute: str = ""
    """The field of the level's entity that holds this number, instead of the row."""
    suggested_by: str = ""
    """The column whose number suggests a grade of this one."""
    maximum: float | None = None
    """A number must lie between 0 and this."""
    required: bool = False
    working: bool = False
    """Not a part of the standard form, so an export can leave it out."""
    hidden: bool = False


@dataclass(frozen=True, kw_only=True)
class Variant:
    key: str
    label: str
    scales: Mapping[str, str] = field(default_factory=dict)
    """Scales that stand in for those that the columns name."""
    without: tuple[str, ...] = ()
    headings: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Option:
    key: str
    label: str
    variants: tuple[Variant, ...]
    """The first is the default."""
    in_menu: bool = False
    """Each variant has its own entry in the New menu."""


@dataclass(frozen=True, kw_only=True)
class Form:
    key: str
    name: str
    columns: tuple[Column, ...]
    order: int = 100
    options: tuple[Option, ...] = ()
    title_fields: Mapping[str, str] = field(default_factory=dict)
    """Lines of the title block beyond those that every form has."""
    numbered: bool = False
    twins: tuple[str, ...] = ()
    """Forms over the same cells, between which a worksheet switches."""
    risk: str = ""
    """The column by which rows are ranked."""
    risk_after: str = ""
    matrix: tuple[str, ...] = ()
    """The columns along the side and along the top of the criticality matrix."""
    checks: tuple[str, ...] = ()
    results: tuple[str, ...] = ()
    fields: tuple[str, ...] = ()
    """These three name rules, which any subject can supply: see app/worksheet/rules.py."""


@dataclass(frozen=True, kw_only=True)
class Layout:
    """Only what differs from the form is kept, so the rest still follows the language."""

    options: Mapping[str, str] = field(default_factory=dict)
    extra: tuple[Column, ...] = ()
    order: tuple[str, ...] = ()
    headings: Mapping[str, str] = field(default_factory=dict)
    widths: Mapping[str, int] = field(default_factory=dict)
    hidden: Mapping[str, bool] = field(default_factory=dict)
    scales: Mapping[str, str] = field(default_factory=dict)
    """The project's scales that stand in for built-in ones in this worksheet alone."""
