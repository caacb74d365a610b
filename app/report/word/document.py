"""A manuscript as a .docx file."""

import io
from collections.abc import Sequence
from copy import copy
from datetime import UTC, datetime

import docx
from docx.enum.section import WD_ORIENT
from docx.oxml.ns import qn
from docx.shared import Twips

from app.report.pages.layout import lay_out
from app.report.parts import (
    Caption,
    Formula,
    Illustration,
    Listing,
    Manuscript,
    Note,
    Part,
    Prose,
    Statements,
    Title,
    TitlePage,
)
from app.report.pictures import png_of
from app.report.word.equations import equations
from app.report.word.markup import FIELD_END, clean, element, field, field_start, paragraph, run, twips
from app.report.word.styles import define_styles
from app.report.word.tables import WordTable
from engine.progress import Progress, no_progress
from resources.language import _

_KEEP_WITH_NEXT = "<w:keepNext/>"


def docx_bytes(manuscript: Manuscript, progress: Progress = no_progress) -> bytes:
    writer = _Writer(manuscript)
    layout = lay_out(manuscript)
    turned = [landscape for _part, landscape in layout.placed]
    writer.set_page(landscape=turned[0] and not manuscript.title_page)
    if manuscript.title_page:
        # Only Word knows its own page numbers. Ours stand in until it updates them.
        writer.add_front(manuscript.title_page, layout.contents)
    for at, (part, landscape) in enumerate(layout.placed):
        progress(_("Writing the pages"), 0.5 + at / len(turned) / 2)
        if landscape != turned[at - 1] if at else manuscript.title_page:
            writer.start_section(landscape)
        writer.add(part)
    data = io.BytesIO()
    writer.document.save(data)
    return data.getvalue()


class _Writer:
    def __init__(self, manuscript: Manuscript) -> None:
        self.document, self._style = docx.Document(), manuscript.style
        self._end = self.document.element.body.sectPr
        self._sections = 0
        self._landscape = False
        define_styles(self.document, self._style)
        about = self.document.core_properties
        about.title, about.author, about.comments = clean(manuscript.title)[:250], clean(manuscript.author)[:250], ""
        about.created = about.modified = datetime.now(UTC)
        for setting in self.document.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
            setting.set(qn("w:val"), "15")
        footer = self.document.sections[0].footer.paragraphs[0]._p
        footer.addprevious(element(paragraph("Footer", field("PAGE", 1))))
        footer.getparent().remove(footer)

    def _write(self, markup: str) -> None:
        self._end.addprevious(element(markup))

    def set_page(self, landscape: bool) -> None:
        self._landscape = landscape
        section, (width, height), area = (
            self.document.sections[-1],
            self._style.page(landscape),
            self._style.text_area(landscape),
        )
        section.orientation = WD_ORIENT.LANDSCAPE if landscape else WD_ORIENT.PORTRAIT
        section.page_width, section.page_height = Twips(twips(width)), Twips(twips(height))
        section.left_margin, section.right_margin = Twips(twips(area.x)), Twips(twips(width - area.x - area.width))
        section.top_margin, section.bottom_margin = Twips(twips(area.y)), Twips(twips(height - area.y - area.height))
        section.footer_distance = Twips(500)

    def start_section(self, landscape: bool) -> None:
        self.document.add_section()
        # The break gets a paragraph of its own, which could spill onto an empty page: the last one can carry it.
        # Not an equation, though, which LibreOffice would then run into the next paragraph.
        spare = self._end.getprevious()
        ended = spare.pPr.sectPr
        if spare.getprevious().xpath("m:oMathPara"):
            self._write(paragraph("AfterTable", ""))
        spare.getparent().remove(spare)
        self._end.getprevious().get_or_add_pPr().append(ended)
        # Word would inherit the footer, but not every reader does.
        self._end.insert(0, copy(ended.find(qn("w:footerReference"))))
        self.document.sections[-1].different_first_page_header_footer = False
        self.set_page(landscape)

    def add_front(self, page: TitlePage, contents: Sequence[tuple[Title, int]]) -> None:
        self.document.sections[0].different_first_page_header_footer = True
        height, line = self._style.text_area(False).height, self._style.face().leading

        def space(pixels: float) -> str:
            return f'<w:spacing w:before="{twips(max(0, pixels))}"/>'

        for text in page.above or [""]:
            self._write(paragraph("TitlePage", run(text)))
        self._write(paragraph("Title", run(page.title), space(0.3 * height - 1.5 * line * len(page.above))))
        self._write(paragraph("Subtitle", run(page.subtitle)))
        for number, text in enumerate(page.details or [""]):
            self._write(paragraph("TitleDetails", run(text), "" if number else space(0.22 * height)))
        foot = 'w:hAnchor="margin" w:vAnchor="margin" w:xAlign="center" w:yAlign="bottom"'
        frame = f'<w:framePr w:w="{twips(self._style.text_area(False).width)}" {foot}/>'
        self._write(paragraph("TitlePage", run(page.date), frame))
        self._write(paragraph("TitlePage", ""))
        self._add_contents(contents)

    def _add_contents(self, contents: Sequence[tuple[Title, int]]) -> None:
        self._write(paragraph("TOCHeading", run(_("Contents"))))
        for number, (title, page) in enumerate(contents, 1):
            page_number = "<w:r><w:tab/></w:r>" + field(f"PAGEREF _Toc{number} \\h", page)
            entry = f'<w:hyperlink w:anchor="_Toc{number}">{run(title.text)}{page_number}</w:hyperlink>'
            start = field_start('TOC \\o "1-2" \\h') if number == 1 else ""
            self._write(paragraph(f"toc{title.level}", start + entry + (FIELD_END if number == len(contents) else "")))
        (compatibility,) = self.document.settings.element.xpath("w:compat")
        compatibility.addprevious(element('<w:updateFields w:val="true"/>'))

    def add(self, part: Part) -> None:
        match part:
            case Title():
                self._add_title(part)
            case Prose():
                self._write(paragraph("BodyText", run(part.text)))
            case Note():
                # In place of the gap under the table.
                self._end.getparent().remove(self._end.getprevious())
                self._write(paragraph("TableNote", run(part.text)))
            case Statements():
                for number, line in enumerate(part.lines(), 1):
                    last = '<w:spacing w:after="150"/>' if number == len(part.pairs) else _KEEP_WITH_NEXT
                    self._write(paragraph("Statement", run(line), last))
            case Formula():
                self._add_formula(part)
            case Listing():
                self._add_caption("TableCaption", part.caption)
                self._write(WordTable(part, self._style).markup())
                self._write(paragraph("AfterTable", ""))
            case Illustration():
                self._add_illustration(part)

    def _add_title(self, title: Title) -> None:
        content = run(title.text)
        if title.listed:
            self._sections += 1
            start = f'<w:bookmarkStart w:id="{self._sections}" w:name="_Toc{self._sections}"/>'
            content = f'{start}{content}<w:bookmarkEnd w:id="{self._sections}"/>'
        layout = "<w:pageBreakBefore/>" * title.new_page + '<w:ind w:left="0"/><w:jc w:val="center"/>' * title.centred
        self._write(paragraph(f"Heading{title.level}", content, layout))

    def _add_formula(self, formula: Formula) -> None:
        if formula.step.title:
            self._write(paragraph("BodyText", run(f"{formula.step.title}:"), _KEEP_WITH_NEXT))
        for line in equations(formula.step, self._style.text_area(self._landscape).width, self._style.face().size):
            self._write(paragraph("Equation", line))

    def _add_illustration(self, illustration: Illustration) -> None:
        holder = self.document.add_paragraph(style="Figure")
        shape = holder.add_run().add_picture(io.BytesIO(png_of(illustration)), Twips(twips(illustration.width)))
        # Left unsaid, LibreOffice makes these margins 3 mm, and cuts off a picture as wide as the text.
        shape._inline.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
        shape._inline.docPr.set("descr", clean(illustration.caption.text))
        self._add_caption("Caption", illustration.caption)

    def _add_caption(self, style: str, caption: Caption) -> None:
        if caption.word:
            number = field(f"SEQ {caption.word} \\* ARABIC", caption.number)
            self._write(paragraph(style, run(f"{caption.word} ") + number + run(f" – {caption.text}")))
        elif caption.text:
            self._write(paragraph(style, run(caption.text)))
