"""A manuscript: what goes on paper, in order, with every choice made that Word and PDF must share."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from app.content.blocks import Table
from app.content.chart import Chart
from app.content.working import Step
from app.drawing.shapes import Drawing
from app.report.style import Style
from app.report.table_fit import Fit

UNLISTED = 3


@dataclass(frozen=True)
class TitlePage:
    above: Sequence[str]
    title: str
    subtitle: str
    details: Sequence[str]
    date: str


@dataclass(frozen=True)
class Title:
    text: str
    level: int = 1
    """Levels 1 and 2 are listed in the contents."""
    new_page: bool = False
    centred: bool = False

    @property
    def listed(self) -> bool:
        return self.level < UNLISTED


@dataclass(frozen=True)
class Prose:
    text: str


@dataclass(frozen=True)
class Note:
    """Under a table, in its type."""

    text: str


@dataclass(frozen=True)
class Statements:
    """Short labelled values, set close together."""

    pairs: Sequence[tuple[str, str]]

    def lines(self) -> list[str]:
        return [
            f"{label} = {value}" if ":" in label and value[:1].isdigit() else f"{label}: {value}"
            for label, value in self.pairs
        ]


@dataclass(frozen=True)
class Formula:
    step: Step


@dataclass(frozen=True)
class Caption:
    word: str
    """"Table" or "Figure"; blank where nothing is numbered."""
    number: int
    text: str

    def __str__(self) -> str:
        return f"{self.word} {self.number} – {self.text}" if self.word else self.text


@dataclass(frozen=True)
class Listing:
    caption: Caption
    table: Table
    fit: Fit

    @property
    def landscape(self) -> bool:
        return self.fit.landscape


@dataclass(frozen=True)
class Illustration:
    caption: Caption
    picture: Drawing | Chart
    width: float
    height: float
    landscape: bool = False

    CHART_SCALE: ClassVar[float] = 0.85
    """Charts are drawn larger and shrunk by this, which brings their type to the size of a table's."""


Part = Title | Prose | Note | Statements | Formula | Listing | Illustration


@dataclass(frozen=True)
class Manuscript:
    title: str
    author: str
    style: Style
    parts: Sequence[Part]
    title_page: TitlePage | None = None
    """With one, there are contents too."""

    def wide(self) -> list[bool]:
        """For each part, whether it needs a landscape page: it is wide, or it is text that leads to a wide part, or
        it stands between two of those in a section."""
        wide = [False] * len(self.parts)
        start = 0
        for at, part in enumerate(self.parts):
            if isinstance(part, Title) and part.listed and not (at and isinstance(self.parts[at - 1], Title)):
                start = at
            elif isinstance(part, Listing | Illustration) and part.landscape:
                wide[start : at + 1] = [True] * (at + 1 - start)
            elif isinstance(part, Formula | Illustration) or (isinstance(part, Listing) and not wide[start]):
                start = at + 1
        return wide
