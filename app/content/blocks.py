"""Text, facts, tables and pictures. Charts and worked steps have modules of their own."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from app.drawing.shapes import Drawing
from models.notation.numbers import format_number

CellValue = str | float | int | None


@dataclass(frozen=True)
class Block:
    title: str


@dataclass(frozen=True)
class Paragraph(Block):
    text: str


class Fact(NamedTuple):
    label: str
    value: CellValue
    """None is a number that is unknown."""
    tone: str = ""


@dataclass(frozen=True)
class Facts(Block):
    """In front of a document's first table, they are its title block."""

    facts: Sequence[Fact]


@dataclass(frozen=True)
class Heading:
    text: str
    width: int = 14
    """In characters."""
    group: str = ""
    """Neighbouring headings with the same group stand under it."""
    digits: int = 6
    key: str = ""
    """Names the column for programs, whatever its text."""
    choices: Sequence[str | float] = ()
    """The only values that a spreadsheet accepts here."""
    tones: Sequence[tuple[str | float, str]] = ()
    """Keeps a spreadsheet's colours live: the tone of a text, or of numbers from this one up."""
    dates: bool = False
    """Its texts that are dates go into a spreadsheet as dates, so that they sort."""
    working: bool = False
    """A step towards the form's own columns, which an export can leave out."""


class Cell(NamedTuple):
    value: CellValue
    tone: str = ""
    """A fill from the palette: good, warning, bad or mistake."""
    span: int = 1
    """How many rows the cell covers; 0 where a cell above covers this one."""
    formula: str = ""
    """For spreadsheets; {3} stands for this row's cell in column 3, {3:7} for its cell in row 7, both
    counted from 0, and {3:all} for the whole column. A covered cell stands for the one that covers it."""
    indent: int = 0
    """Its level in an outline."""


@dataclass(frozen=True)
class Table(Block):
    headings: Sequence[Heading]
    rows: Sequence[Sequence[Cell]]
    marks: Sequence[tuple[str, ...]] = ()
    """For each row, the records that light up in the editor when it is picked."""
    note: str = ""
    numbered: bool = False
    """Print a row of column numbers under the headings."""
    frozen: int = 0
    """How many columns stay in view while a spreadsheet scrolls."""
    caption: str = ""
    """For print, where the title, which has to fit on a tab, says too little."""


@dataclass(frozen=True)
class Picture(Block):
    drawing: Drawing


def as_text(value: CellValue, digits: int = 6) -> str:
    return value if isinstance(value, str) else format_number(value, digits)
