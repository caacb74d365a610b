"""A manuscript's parts, page by page."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from app.content.chart import Chart
from app.drawing.painter import paint
from app.drawing.shapes import Rect
from app.formulas.boxes import paint_box
from app.formulas.wrapping import typeset_lines
from app.report.pages.flow import Flow, Page, paint_lines
from app.report.pages.tables import TableFlow
from app.report.parts import Formula, Illustration, Listing, Manuscript, Note, Part, Prose, Statements, Title, TitlePage
from app.report.pictures import png_of
from app.report.style import CONTENTS_SPACING, Style
from app.report.table_fit import on_landscape
from resources.language import _

_GAP = 10
_WORD_MARGIN = 10
"""Word sets the same parts a little differently, and must not run out of the page."""


@dataclass(frozen=True)
class Layout:
    pages: list[Page]
    contents: list[tuple[Title, int]]
    """Each section's title and page number."""
    placed: list[tuple[Part, bool]]
    """Each part as it was set, and whether on a landscape page."""


def lay_out(manuscript: Manuscript) -> Layout:
    flow, entries, placed = Flow(manuscript.style), [], []
    wide = [*manuscript.wide(), False]
    for at, part in enumerate(manuscript.parts):
        following = manuscript.parts[at + 1 : at + 3]
        landscape = wide[at] or _fills_landscape_page(flow, part, following)
        landscape = landscape or (wide[at + 1] and _would_stand_alone(flow, part, following[0]))
        if not flow.pages or landscape != flow.pages[-1].landscape or (isinstance(part, Title) and part.new_page):
            flow.new_page(landscape)
        placed.append((_widened(part, flow.style) if landscape else part, landscape))
        _add(flow, placed[-1][0], following)
        if isinstance(part, Title) and part.listed:
            entries.append((part, len(flow.pages)))
    front: list[Page] = []
    if manuscript.title_page:
        count = len(_front(manuscript.style, manuscript.title_page, entries))
        entries = [(title, page + count) for title, page in entries]
        front = _front(manuscript.style, manuscript.title_page, entries)
    _number(manuscript, [*front, *flow.pages])
    return Layout([*front, *flow.pages], entries, placed)


def _fills_landscape_page(flow: Flow, part: Part, following: Sequence[Part]) -> bool:
    """What follows a wide part uses up its page, and only then do pages stand upright again."""
    if not flow.pages or not flow.pages[-1].landscape or (isinstance(part, Title) and part.listed):
        return False
    if isinstance(part, Note):
        return True
    return _fits(flow, [_widened(each, flow.style) for each in (part, *following[: isinstance(part, Title)])])


def _would_stand_alone(flow: Flow, part: Part, wide: Part) -> bool:
    """A last paragraph that runs over its page opens the next section's landscape one, not a page of its own."""
    runs_on = isinstance(wide, Title) and not wide.new_page
    return isinstance(part, Prose) and runs_on and not _fits(flow, [part])


def _fits(flow: Flow, parts: Sequence[Part]) -> bool:
    trial = Flow(flow.style)
    trial.new_page(flow.pages[-1].landscape)
    trial.y = flow.y + _WORD_MARGIN
    for part in parts:
        _add(trial, part, ())
    return len(trial.pages) == 1


def _widened(part: Part, style: Style) -> Part:
    if isinstance(part, Listing) and not part.landscape:
        return replace(part, fit=on_landscape(part.table, part.fit, style))
    return part


def _add(flow: Flow, part: Part, following: Sequence[Part]) -> None:
    style = flow.style
    match part:
        case Title():
            face = style.heading_face if part.level == 1 else style.face(bold=True)
            flow.skip(2 * _GAP if part.listed else _GAP)
            flow.need(face.leading + _GAP + _kept_height(flow, following))
            flow.write(part.text, face, align=0.5 * part.centred, left=0 if part.centred else style.indent)
            flow.skip(_GAP if part.listed else 0.6 * _GAP)
        case Prose():
            flow.write_prose(part.text)
            flow.skip(0 if style.formal else 0.6 * _GAP)
        case Note():
            flow.skip(-_GAP)
            flow.write(part.text, style.face(style.table_points), 1.15)
            flow.skip(_GAP)
        case Statements():
            flow.need(_least_height(flow, part))
            for line in part.lines():
                flow.write(line, style.face(style.table_points), 1.15, left=style.indent)
            flow.skip(_GAP)
        case Formula():
            _add_formula(flow, part)
        case Listing():
            flow.skip(0.5 * _GAP)
            TableFlow(flow, part).lay_out()
            flow.skip(1.5 * _GAP)
        case Illustration():
            _add_illustration(flow, part)


def _least_height(flow: Flow, part: Part) -> float:
    """How much of a part has to stay on the page with its title."""
    if isinstance(part, Illustration):
        lines = flow.style.face().wrap(str(part.caption), flow.area.width)
        return part.height + _GAP + len(lines) * flow.style.face().leading
    if isinstance(part, Listing):
        return TableFlow(flow, part).least_height() + _GAP
    if isinstance(part, Statements):
        return min(6, len(part.pairs)) * 1.15 * flow.style.face(flow.style.table_points).leading
    return (5 if isinstance(part, Formula) else 3) * flow.style.face().leading


def _kept_height(flow: Flow, following: Sequence[Part]) -> float:
    """What has to stay with a title: the start of the next part, and of the one after a second title."""
    count = 2 if following and isinstance(following[0], Title) else 1
    return sum(_least_height(flow, each) for each in following[:count])


def _add_formula(flow: Flow, formula: Formula) -> None:
    lines = typeset_lines(formula.step, flow.area.width, flow.style.face().size * (1 if flow.style.formal else 1.12))
    flow.need(2 * flow.style.face().leading * flow.style.spacing + sum(line.height for line in lines[:2]))
    if formula.step.title:
        flow.write_prose(f"{formula.step.title}:")
    x = flow.area.x + (flow.area.width - max(line.width for line in lines)) / 2
    for line in lines:
        flow.need(line.height)
        flow.mark(partial(paint_box, box=line, x=x, top=flow.y))
        flow.y += line.height
    flow.skip(_GAP)


def _add_illustration(flow: Flow, illustration: Illustration) -> None:
    flow.skip(0.5 * _GAP)
    flow.need(_least_height(flow, illustration))
    x = flow.area.x + (flow.area.width - illustration.width) / 2
    flow.mark(partial(_paint_illustration, illustration, Rect(x, flow.y, illustration.width, illustration.height)))
    flow.y += illustration.height + _GAP
    flow.write(str(illustration.caption), flow.style.face(), align=0.5)
    flow.skip(1.5 * _GAP)


def _paint_illustration(illustration: Illustration, area: Rect, painter: QPainter) -> None:
    painter.save()
    if isinstance(illustration.picture, Chart):
        painter.setRenderHints(QPainter.RenderHint.LosslessImageRendering | QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawImage(QRectF(*area), QImage.fromData(png_of(illustration)))
    else:
        painter.translate(area.x, area.y)
        painter.scale(*[area.width / illustration.picture.width] * 2)
        paint(painter, illustration.picture)
    painter.restore()


def _front(style: Style, page: TitlePage, entries: Sequence[tuple[Title, int]]) -> list[Page]:
    flow, face = Flow(style), style.face()
    flow.new_page(False)
    for line in page.above:
        flow.write(line, face, 1.15, 0.5)
    flow.y = max(flow.y, flow.area.y + 0.32 * flow.area.height)
    flow.write(page.title, style.title_face, 1.3, 0.5)
    flow.write(page.subtitle, style.face(14), 1.3, 0.5)
    flow.y = max(flow.y, flow.area.y + 0.66 * flow.area.height)
    for line in page.details:
        flow.write(line, face, 1.4, left=flow.area.width / 2)
    flow.y += max(0, flow.room - 1.1 * face.leading)
    flow.write(page.date, face, align=0.5)
    flow.new_page()
    flow.write(_("Contents"), style.heading_face, 2, 0.5 if style.formal else 0)
    for title, number in entries:
        _add_entry(flow, title, str(number))
    return flow.pages


def _add_entry(flow: Flow, title: Title, number: str) -> None:
    face, spacing = flow.style.face(), CONTENTS_SPACING
    left = (title.level - 1) * face.size
    lines = face.wrap(title.text, flow.area.width - left - 3 * face.size)
    for line in lines:
        flow.write(line, face, spacing, left=left)
    dots = int((flow.area.width - left - face.width(f"{lines[-1]}  {number}")) / face.width("."))
    area = flow.area._replace(y=flow.y - face.leading * spacing)
    flow.mark(partial(paint_lines, [f"{'.' * dots} {number}"], face, area, 1))


def _number(manuscript: Manuscript, pages: Sequence[Page]) -> None:
    style = manuscript.style
    for number, page in enumerate(pages, 1):
        if len(pages) > 1 and not (number == 1 and manuscript.title_page):
            text = (
                str(number) if style.formal else _("Page {number} of {count}").format(number=number, count=len(pages))
            )
            area = style.text_area(page.landscape)
            foot = area._replace(y=area.y + area.height + 1.5 * _GAP)
            page.marks.append(partial(paint_lines, [text], style.face(style.table_points), foot, 0.5))
