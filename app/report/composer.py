"""Turns a document's blocks into parts, numbering its tables and figures."""

from dataclasses import replace

from app.content.blocks import Block, Facts, Paragraph, Picture, Table, as_text
from app.content.chart import Chart, RadialChart
from app.content.working import Working
from app.drawing.paging import drawing_pages, page_scale, pages
from app.drawing.shapes import Drawing
from app.export.export import Export
from app.export.workbook.variants import without_working
from app.kinds.descriptor import CanvasKind
from app.kinds.registry import kind_of
from app.report.parts import Caption, Formula, Illustration, Listing, Part, Prose, Statements, Title
from app.report.style import Style
from app.report.table_fit import fitted
from models.project.records import Document
from models.report.records import Section
from resources.language import _


class Composer:
    def __init__(self, export: Export, style: Style, most_rows: int, *, numbered: bool) -> None:
        self.parts: list[Part] = []
        self._export, self._style, self._most_rows, self._numbered = export, style, most_rows, numbered
        self._counts: dict[str, int] = {}
        self._printed: list[Table] = []

    def add_text(self, text: str) -> None:
        self.parts += [Prose(line.strip()) for line in text.splitlines() if line.strip()]

    def add_document(self, document: Document, section: Section) -> None:
        """A document is its first table or picture. What follows that is its results."""
        kind, result = kind_of(document), self._export.result(document)
        is_result = False
        for block in kind.content(self._export.project, document, result):
            if isinstance(block, Working):
                if section.with_working:
                    self.parts += [Title(block.title, 2), *map(Formula, block.steps)]
            elif isinstance(block, Picture) and isinstance(kind, CanvasKind) and not is_result:
                self._add_diagram(block, document, result)
            elif section.with_results or not is_result or isinstance(block, Facts | Paragraph):
                # What a worksheet comes to, such as a maintenance plan, is of no use in part.
                self._add_block(block, is_result, may_shorten=kind.has_picture)
            is_result = is_result or isinstance(block, Table | Picture | Chart)

    def _add_block(self, block: Block, is_result: bool, may_shorten: bool) -> None:
        match block:
            case Paragraph():
                self.add_text(block.text)
            case Facts():
                if pairs := [(fact.label, as_text(fact.value)) for fact in block.facts if fact.value != ""]:
                    self.parts.append(Statements(pairs))
            case Table():
                self._add_table(block, is_result, may_shorten)
            case Picture():
                self._add_diagram(block)
            case Chart():
                width = min(self._style.text_area(False).width, 660)
                height = width * (0.78 if isinstance(block, RadialChart) else 0.6)
                self.parts.append(Illustration(self._caption(_("Figure"), block.title), block, width, height))

    def _caption(self, word: str, text: str) -> Caption:
        if not self._numbered:
            return Caption("", 0, "" if self.parts[0] == Title(text) else text)
        self._counts[word] = self._counts.get(word, 0) + 1
        return Caption(word, self._counts[word], text)

    def _add_table(self, table: Table, is_result: bool, may_shorten: bool) -> None:
        # Worksheets share their scales, and once is enough.
        if not table.headings or (is_result and (not table.rows or table in self._printed)):
            return
        self._printed.append(table)
        if self._export.choices.get("working") == "omit":
            table = without_working(table)
        if is_result and may_shorten and 0 < self._most_rows < len(table.rows):
            table = _shortened(table, self._most_rows)
        pieces = list(fitted(table, self._style))
        for number, (piece, fit) in enumerate(pieces, 1):
            part = _("{title}, part {number} of {count}").format(title=table.title, number=number, count=len(pieces))
            self.parts.append(Listing(self._caption(_("Table"), part if len(pieces) > 1 else table.title), piece, fit))
        self.add_text(table.note)

    def _room(self, landscape: bool) -> tuple[float, float]:
        """For a picture, on a page that also has a heading and a caption."""
        area, line = self._style.text_area(landscape), self._style.face().leading * self._style.spacing
        return area.width, area.height - self._style.heading_face.leading - 3 * line - 12

    def _add_diagram(self, picture: Picture, document: Document | None = None, result: object = None) -> None:
        def split(landscape: bool) -> list[Drawing]:
            kind = kind_of(document) if document else None
            if document and isinstance(kind, CanvasKind):
                return pages(kind, self._export.project, document, result, *self._room(landscape))
            return drawing_pages(picture.drawing, *self._room(landscape))

        landscape, sheets = False, split(False)
        if len(sheets) > 1 or page_scale(sheets[0], *self._room(False)) < 0.85:
            wide = split(True)
            larger = page_scale(wide[0], *self._room(True)) > page_scale(sheets[0], *self._room(False))
            if len(wide) < len(sheets) or (len(wide) == len(sheets) and larger):
                landscape, sheets = True, wide
        for number, sheet in enumerate(sheets, 1):
            part = _("{title}, sheet {number}").format(title=picture.title, number=number)
            caption = self._caption(_("Figure"), part if len(sheets) > 1 else picture.title)
            scale = page_scale(sheet, *self._room(landscape))
            self.parts.append(Illustration(caption, sheet, sheet.width * scale, sheet.height * scale, landscape))


def _shortened(table: Table, count: int) -> Table:
    rows = [
        [cell._replace(span=min(cell.span, count - at)) for cell in row] for at, row in enumerate(table.rows[:count])
    ]
    note = _("Only the first {count} rows are printed.").format(count=count)
    return replace(table, rows=rows, note=note)
