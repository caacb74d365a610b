"""The document's named styles. All formatting goes through them, so that it can be changed in Word in one place."""

from typing import Any

from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Pt, RGBColor, Twips

from app.report.style import CONTENTS_SPACING, Style
from app.report.word.markup import element, twips
from resources.language import language

_CENTRE, _LEFT = WD_ALIGN_PARAGRAPH.CENTER, WD_ALIGN_PARAGRAPH.LEFT


def define_styles(document: Document, style: Style) -> None:
    size, small, formal, indent = style.points, style.table_points, style.formal, Twips(twips(style.indent))
    width = style.text_area(False).width

    def define(name: str, points: float, before: float = 0, after: float = 0, bold: bool = False, **layout: Any) -> Any:
        styles = document.styles
        made = (
            styles[name]
            if name in styles
            else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name[0].islower())
        )
        # The template's own formatting names theme fonts and colours, which would win over ours.
        for old in made.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:contextualSpacing"):
            old.getparent().remove(old)
        made.font.name, made.font.size, made.font.bold = style.families[0], Pt(points), bold
        made.font.color.rgb = RGBColor(0, 0, 0)
        made.element.rPr.rFonts.set(qn("w:cs"), style.families[0])
        for key, value in {"space_before": Pt(before), "space_after": Pt(after), "line_spacing": 1.0, **layout}.items():
            setattr(made.paragraph_format, key, value)
        return made

    define("Normal", size, line_spacing=style.spacing)
    alignment = WD_ALIGN_PARAGRAPH.JUSTIFY if formal else _LEFT
    define(
        "Body Text",
        size,
        0,
        0 if formal else 5,
        line_spacing=style.spacing,
        first_line_indent=indent,
        alignment=alignment,
    )
    define(
        "Heading 1",
        style.heading_face.points,
        15,
        8,
        True,
        left_indent=indent,
    )
    define("Heading 2", size, 15, 8, True, left_indent=indent)
    define("Heading 3", size, 8, 5, True, left_indent=indent)
    define("Title", style.title_face.points, 0, 8, True, alignment=_CENTRE)
    define("Subtitle", 14, alignment=_CENTRE)
    define("Title Page", size, 0, 2, alignment=_CENTRE)
    define("Title Details", size, 0, 6, left_indent=Twips(twips(width / 2)))
    define(
        "TOC Heading",
        style.heading_face.points,
        0,
        14,
        True,
        alignment=_CENTRE if formal else _LEFT,
        page_break_before=True,
    )
    for level in (1, 2):
        entry = define(f"toc {level}", size, line_spacing=CONTENTS_SPACING, left_indent=Pt((level - 1) * size))
        entry.paragraph_format.tab_stops.add_tab_stop(Twips(twips(width)), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    define("Statement", small, line_spacing=1.15, left_indent=indent)
    define("Equation", size, 3, 6, alignment=_CENTRE)
    define("Figure", size, 6, 6, alignment=_CENTRE, keep_with_next=True)
    define("Caption", size, 0, 11, alignment=_CENTRE)
    define("Table Caption", size, 8, 3, not formal, alignment=_LEFT, keep_with_next=True)
    define("Table Text", small, 2, 2)
    define("Table Number", small, 2, 2, alignment=_CENTRE)
    define("Table Heading", small, 1, 1, True, alignment=_CENTRE, keep_with_next=True)
    define("Table Note", small, 4, 8, line_spacing=1.15)
    define("After Table", 6)
    define("Footer", small, alignment=_CENTRE)
    _set_language(document)


def _set_language(document: Document) -> None:
    (old,) = document.styles.element.xpath("w:docDefaults/w:rPrDefault/w:rPr/w:lang")
    old.getparent().replace(old, element(f'<w:lang w:val="{"ru-RU" if language() == "ru" else "en-GB"}"/>'))
