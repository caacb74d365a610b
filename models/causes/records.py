"""An Ishikawa diagram, a cause tree and a five-whys analysis are each a tree of factors under one problem."""

from dataclasses import dataclass

from models.project.record import link, owner, record
from models.project.records import Document, Ordered


@record("factor")
class Factor(Ordered):
    """The problem, a category, a cause or an answer."""

    parent: str = owner()
    """Another factor; for the problem itself, the document."""
    text: str = ""
    evidence: str = ""
    weight: float | None = None
    """In an Ishikawa diagram: votes, points or cases, for the factor with all under it."""
    share: float | None = None
    """In a cause tree: its part of its parent."""
    key: bool = False
    action: str | None = link("action")
    cause: str | None = link("cause")
    """What it became in an FMEA."""


@dataclass(frozen=True, slots=True, kw_only=True)
class CauseDiagram(Document):
    item: str = ""
    team: str = ""
    date: str = ""


@record("ishikawa")
class Ishikawa(CauseDiagram):
    pass


@record("cause_tree")
class CauseTree(CauseDiagram):
    pass


@record("five_whys")
class FiveWhys(CauseDiagram):
    origin: str | None = link("factor")
    """The cause in another diagram that it looks into."""
