"""The descriptor that a kind of document fills in. Importing one must not import Qt or NumPy."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Set
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from app.background.job import Job
from app.content.blocks import Block, Picture
from app.drawing.outline import Outline
from app.drawing.shapes import Drawing, Node
from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.fields import Field
from models.project.problems import Place, Problem
from models.project.project import Project
from models.project.records import Document

D = TypeVar("D", bound=Document)


@dataclass(frozen=True)
class Options:
    """How much an analysis is asked for. The defaults are the window's and the exports'."""

    cut_sets: int = 1000
    max_order: int | None = None
    importance: bool = True
    min_probability: float = 0.0
    gate_probabilities: bool = True
    over_time: bool = True
    trials: int = 0
    seed: int = 1
    from_document: bool = True
    """A document that has analysis settings of its own follows those instead."""


@dataclass(frozen=True)
class Template:
    """An entry of the New menu."""

    title: str
    create: Callable[[Edit, str], Document]
    """Adds a document with the given name, and what it starts with."""


class Kind(ABC, Generic[D]):
    name: str
    """As in the JSON output."""
    title: str
    """Untranslated: mark it with N_."""
    purpose: str
    """What it is for, in a few words. Untranslated too."""
    icon: str
    editor: str
    """The subpackage of `widgets` whose `editor.create` opens it."""
    record: type[D]
    order: int
    """Its place in menus."""
    has_content = True
    """False for a document that only gathers others."""
    has_picture = False
    """Its content always holds a Picture or a Chart, and the first of them stands for it in SVG and PNG."""

    @abstractmethod
    def templates(self) -> list[Template]: ...

    @abstractmethod
    def summary(self, project: Project, document: D, result: Any) -> list[dict[str, Any]]:
        """The document's entries in `analyze --json`, less the keys `kind` and `name`."""

    @abstractmethod
    def content(self, project: Project, document: D, result: Any) -> list[Block]:
        """Everything that exports and reports show of the document."""

    def job(self, project: Project, document: D, options: Options) -> Job | None:
        """The calculation behind `result`. Without one, `result` is None."""
        return None

    def results(self, project: Project, document: D, result: Any) -> list[Block]:
        """What the results panel and `analyze` show."""
        return []

    def problems(self, project: Project, document: D) -> list[Problem]:
        return []

    def hint(self, project: Project, document: D) -> str:
        """What to do first, while the document is nearly empty."""
        return ""

    def fields(self, project: Project, document: D, place: Place) -> list[Field]:
        """The inspector's fields for the selection; the document's own where `place.record` is empty."""
        return []

    def commands(self, project: Project, document: D, place: Place) -> list[Command]:
        return []

    def fill(self, edit: Edit, document: D, data: Any) -> None:
        """Build the document from the `contents` of an example, where plain records would be long-winded."""
        raise NotImplementedError(self.name)


class CanvasKind(Kind[D]):
    editor = "canvas"
    has_picture = True

    @abstractmethod
    def outline(self, project: Project, document: D) -> Outline: ...

    @abstractmethod
    def drawing(self, project: Project, document: D, result: Any) -> Drawing:
        """The layout. `result` is None unless it is current."""

    def folded_drawing(self, project: Project, document: D, result: Any, folded: Set[Node]) -> Drawing:
        """What the window shows: the layout without what lies under the folded nodes."""
        from app.drawing.folding import without_branches

        return without_branches(self.drawing(project, document, result), self.outline(project, document), folded)

    def pages(self, project: Project, document: D, result: Any, width: float, height: float) -> list[Drawing] | None:
        """The kind's own split of a diagram too large for a page. Without one, it is cut into tiles."""
        return None

    def lit(self, project: Project, document: D, marks: tuple[str, ...]) -> set[str]:
        """The records to light up when a result row with these marks is picked."""
        return set(marks)

    def content(self, project: Project, document: D, result: Any) -> list[Block]:
        picture = Picture(document.name, self.drawing(project, document, result))
        return [picture, *self.results(project, document, result)]
