"""Turns a document's blocks into parts, numbering its tables and figures."""

from collections.abc import Sequence
from dataclasses import replace

from app.content.blocks import Block, Facts, Paragraph, Picture, Table, as_text
from app.content.chart import Chart, ParetoChart, RadialChart
from app.content.matrix import Matrix
from app.content.working import Working
from app.drawing.paging import drawing_pages, page_scale, pages
from app.drawing.shapes import Drawing
from app.export.export import Export
from app.export.workbook.variants import without_working
from app.kinds.descriptor import CanvasKind
from app.kinds.registry import kind_of
from app.report.parts import UNLISTED, Caption, Formula, Illustration, Listing, Note, Part, Prose, Statements, Title
from app.report.style import Style
from app.report.table_fit import fitted
from app.report.table_shapes import shortened, with_ranks, without_blank_columns
from app.report.worksheets import form_tables, scales_of
from models.project.records import Document
from models.report.records import Section
from models.worksheet.records import Worksheet
from resources.language import _

_CHART_SHAPES: dict[type, float] = {RadialChart: 0.7, ParetoChart: 0.56}
"""Height over width. A plain curve needs less."""
_SMALL_UPRIGHT = 0.72
"""A diagram that would shrink further than this on an upright page is tried on a landscape one."""


class Composer:
    def __init__(self, export: Export, style: Style, most_rows: int, *, numbered: bool) -> None:
        self.parts: list[Part] = []
        self._export, self._style, self._most_rows, self._numbered = export, style, most_rows, numbered
        self._counts: dict[str, int] = {}

    def add_heading(self, text: str, *, new_page: bool = False) -> None:
        """Of a part that has no number, such as the introduction."""
        self.parts.append(Title(text, new_page=new_page, centred=self._style.formal))

    def add_text(self, text: str) -> None:
        self.parts += [Prose(line.strip()) for line in text.splitlines() if line.strip()]

    def add_document(self, document: Document, section: Section) -> None:
        """A document is its first table or picture. What follows that is its results."""
        kind, result, start = kind_of(document), self._export.result(document), len(self.parts)
        blocks, is_result = kind.content(self._export.project, document, result), False
        in_report = self._numbered and isinstance(document, Worksheet)
        scales = scales_of(self._export.project, document) if in_report and isinstance(document, Worksheet) else []
        for block in (each for each in blocks if each not in scales):
            if isinstance(block, Working):
                if section.with_working:
                    self.parts += [Title(block.title, UNLISTED), *map(Formula, block.steps)]
            elif isinstance(block, Picture) and isinstance(kind, CanvasKind) and not is_result:
                self._add_diagram(block, document, result)
            elif isinstance(block, Table) and isinstance(document, Worksheet) and in_report and not is_result:
                for table in form_tables(self._export.project, document, self._style, both=section.both_forms):
                    self.add_table(table)
            elif section.with_results or not is_result or isinstance(block, Facts | Paragraph):
                # What a worksheet comes to, such as a maintenance plan, is of no use in part.
                self._add_block(block, is_result, may_shorten=kind.has_picture)
            is_result = is_result or isinstance(block, Table | Picture | Chart)
        if self._numbered and self._style.formal:
            self._refer_to(start)

    def _refer_to(self, start: int) -> None:
        above, mention = self.parts[start - 1], _mention(self.parts[start:])
        if mention and isinstance(above, Prose) and above.text.endswith("."):
            self.parts[start - 1] = Prose(f"{above.text} {mention}")
        elif mention:
            self.parts.insert(start, Prose(mention))

    def _add_block(self, block: Block, is_result: bool, may_shorten: bool) -> None:
        match block:
            case Paragraph():
                self.add_text(block.text)
            case Facts():
                self._add_facts(block, is_result)
            case Table() if is_result:
                self._add_results(block, may_shorten)
            case Table():
                self.add_table(_tidied(block) if self._numbered else block)
            case Picture():
                self._add_diagram(block)
            case Chart():
                width = min(self._style.text_area(False).width, 660)
                height = width * _CHART_SHAPES.get(type(block), 0.44)
                self.parts.append(Illustration(self._caption(_("Figure"), block.title), block, width, height))

    def _add_facts(self, facts: Facts, is_result: bool) -> None:
        # A report names its project once, on the title page.
        silent = ("", self._export.project.settings.title) if self._numbered and not is_result else ("",)
        if pairs := [(fact.label, as_text(fact.value)) for fact in facts.facts if fact.value not in silent]:
            self.parts += [Title(facts.title, UNLISTED)] if is_result and facts.title else []
            self.parts.append(Statements(pairs))

    def _caption(self, word: str, text: str) -> Caption:
        if not self._numbered:
            return Caption("", 0, "" if self.parts[0] == Title(text) else text)
        self._counts[word] = self._counts.get(word, 0) + 1
        return Caption(word, self._counts[word], text)

    def _add_results(self, table: Table, may_shorten: bool) -> None:
        if table.rows:
            too_long = may_shorten and 0 < self._most_rows < len(table.rows)
            self.add_table(_tidied(shortened(table, self._most_rows) if too_long else table))

    def add_table(self, table: Table) -> None:
        if self._export.choices.get("working") == "omit":
            table = without_working(table)
        if not table.headings:
            return
        table = replace(table, title=table.caption or table.title)
        pieces = list(fitted(table, self._style))
        for number, (piece, fit) in enumerate(pieces, 1):
            part = _("{title}, part {number} of {count}").format(title=table.title, number=number, count=len(pieces))
            self.parts.append(Listing(self._caption(_("Table"), part if len(pieces) > 1 else table.title), piece, fit))
        self.parts += [Note(table.note.strip())] if table.note else []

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

        def cost(sheets: list[Drawing], landscape: bool) -> tuple[int, int, float]:
            """Every cut adds transfers or repeated headings, so fewer figures mean a diagram that is more whole."""
            figures = sum(len(sheet.figures) for sheet in sheets)
            return len(sheets), figures, -page_scale(sheets[0], *self._room(landscape))

        landscape, sheets = False, split(False)
        if len(sheets) > 1 or page_scale(sheets[0], *self._room(False)) < _SMALL_UPRIGHT:
            wide = split(True)
            if cost(wide, True) < cost(sheets, False):
                landscape, sheets = True, wide
        for at, sheet in enumerate(sheets):
            # Each sheet bears its own number.
            title = _("{title} (continued)").format(title=picture.title) if at else picture.title
            caption = self._caption(_("Figure"), title)
            scale = page_scale(sheet, *self._room(landscape))
            self.parts.append(Illustration(caption, sheet, sheet.width * scale, sheet.height * scale, landscape))


def _tidied(table: Table) -> Table:
    if isinstance(table, Matrix):
        return with_ranks(table)
    return table if any(heading.group for heading in table.headings) else without_blank_columns(table)


def _mention(parts: Sequence[Part]) -> str:
    """Coursework has to refer to every table and figure in the text before it."""
    tables = [part.caption.number for part in parts if isinstance(part, Listing)]
    figures = [part.caption.number for part in parts if isinstance(part, Illustration)]
    places = [
        (one if len(numbers) == 1 else several).format(first=numbers[0], last=numbers[-1])
        for numbers, one, several in (
            (tables, _("in Table {first}"), _("in Tables {first}–{last}")),
            (figures, _("in Figure {first}"), _("in Figures {first}–{last}")),
        )
        if numbers
    ]
    where = _("{tables} and {figures}").format(tables=places[0], figures=places[1]) if places[1:] else "".join(places)
    return _("The data and the results are given {where}.").format(where=where) if where else ""
