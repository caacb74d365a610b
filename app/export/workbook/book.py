"""XlsxWriter's workbook with what every sheet needs: a name, a page set-up, styles, and values of any size."""

import math
import re
from itertools import count
from typing import Any

from app.content.blocks import CellValue
from app.drawing.colours import LIGHT
from app.export.workbook.measuring import BOLD, FONT, TALLEST_ROW, text_height
from models.notation.numbers import UNKNOWN, format_number
from resources.language import _

LONGEST_NAME = 31
LONGEST_TEXT = 32_767
_LARGEST_EXACT = 10**15
_A4, _A3 = 9, 8
# Column units across a landscape page at full size.
_PAGE_UNITS = {_A4: 146, _A3: 211}
_SMALLEST_PRINT = {_A4: 0.6, _A3: 0.45}
_TITLE_SIZE = 14

BOX = {"border": 1, "text_wrap": True, "valign": "top"}
HEADING = BOX | {"bold": True, "align": "center", "valign": "vcenter", "bg_color": LIGHT["symbol"]}
LABEL = BOX | {"bold": True, "bg_color": LIGHT["panel"]}


class Book:
    def __init__(self, native: Any) -> None:
        self.native = native
        self._styles: dict[Any, Any] = {}

    def style(self, **properties: Any) -> Any:
        key = tuple(properties.items())
        if key not in self._styles:
            self._styles[key] = self.native.add_format(FONT | properties)
        return self._styles[key]

    def fill(self, colour: str) -> Any:
        """For conditional formats, which must name no font."""
        return self.native.add_format({"bg_color": colour})

    def sheet(self, wanted: str) -> Any:
        taken = {sheet.name.lower() for sheet in self.native.worksheets()} | {"history"}
        wanted = (
            " ".join(re.sub(r"['\[\]:*?/\\\x00-\x1f\U00010000-\U0010ffff]", " ", wanted).split()).strip("' ") or "_"
        )
        tails = ("" if number == 1 else f" ({number})" for number in count(1))
        names = (shortened(wanted, LONGEST_NAME - len(tail)) + tail for tail in tails)
        sheet = self.native.add_worksheet(next(name for name in names if name.lower() not in taken))
        sheet.hide_gridlines(2)
        sheet.set_margins(0.4, 0.4, 0.5, 0.6)
        sheet.set_footer("&L&8&A&R&8" + _("Page {page} of {pages}").format(page="&P", pages="&N"))
        fit_to_paper(sheet, 0)
        return sheet

    def title(self, sheet: Any, text: str, widths: list[float]) -> None:
        """Across the given columns of the first row."""
        style = self.style(bold=True, font_size=_TITLE_SIZE, text_wrap=True, valign="vcenter")
        self.merged(sheet, (0, 0, 0, len(widths) - 1), text, style)
        scale = _TITLE_SIZE / 10
        sheet.set_row(0, min(TALLEST_ROW, scale * text_height(text, sum(widths) / scale / BOLD) + 4))

    def merged(self, sheet: Any, area: tuple[int, int, int, int], value: CellValue, style: Any) -> None:
        if area[:2] != area[2:]:
            sheet.merge_range(*area, "", style)
        self.write(sheet, area[0], area[1], value, style)

    def write(self, sheet: Any, row: int, column: int, value: CellValue, style: Any) -> None:
        value = storable(value)
        if value == "":
            sheet.write_blank(row, column, None, style)
        elif not isinstance(value, str):
            sheet.write_number(row, column, value, style)
        elif value.startswith("<r>"):
            # XlsxWriter would copy this into the file as markup.
            sheet.write_rich_string(row, column, value[0], self.style(), value[1:], style)
        else:
            sheet.write_string(row, column, value, style)


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"


def storable(value: CellValue) -> str | float:
    """What Excel cannot hold as a number, or would round, becomes text."""
    if isinstance(value, str):
        return shortened(value, LONGEST_TEXT)
    if value is None:
        return UNKNOWN
    fits = abs(value) < _LARGEST_EXACT if isinstance(value, int) else math.isfinite(value)
    return value if fits and not 0 < abs(value) < 1e-307 else format_number(value)


def number_format(value: CellValue, digits: int = 6) -> str:
    """Shows the significant digits that the window shows; the cell holds them all."""
    if isinstance(value, int):
        return "#,##0" if abs(value) >= 10_000 else "General"
    if not isinstance(value, float) or not math.isfinite(value) or value == 0:
        return "General"
    mantissa, power = f"{abs(value):.{digits - 1}e}".split("e")
    figures = len(mantissa.replace(".", "").rstrip("0"))
    if not -3 <= int(power) < 9:
        return "0." + "0" * max(1, figures - 1) + "E+00"
    if float(f"{value:.{digits}g}") == value:
        return "General"
    return ("0." + "0" * (figures - 1 - int(power))).rstrip(".")


def fit_to_paper(sheet: Any, width: float) -> int:
    """Landscape A4, or A3 and then several pages across where print would be too small. Returns how many."""
    paper = _A4 if width * _SMALLEST_PRINT[_A4] <= _PAGE_UNITS[_A4] else _A3
    across = max(1, math.ceil(width * _SMALLEST_PRINT[paper] / _PAGE_UNITS[paper]))
    sheet.set_landscape()
    sheet.set_paper(paper)
    sheet.fit_to_pages(across, 0)
    return across
