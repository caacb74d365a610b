"""What keeps a column right while it is edited in Excel: the values it accepts, and their colours."""

from collections.abc import Sequence
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from app.content.blocks import Heading, as_text
from app.drawing.colours import LIGHT
from app.export.workbook.book import Book, shortened
from resources.language import _

_LONGEST_LIST = 255


def write_rules(book: Book, sheet: Any, headings: Sequence[Heading], first: int, last: int) -> None:
    for column, heading in enumerate(headings):
        area, cell = (first, column, last, column), xl_rowcol_to_cell(first, column)
        if validation := _validation(heading.choices):
            allowed = _("Choose one of: {values}").format(values="; ".join(map(as_text, heading.choices)))
            sheet.data_validation(*area, validation | {"error_message": shortened(allowed, _LONGEST_LIST)})
        # The first rule that holds wins, so the highest bound goes first.
        for value, tone in sorted(heading.tones, key=lambda pair: 0 if isinstance(pair[0], str) else -pair[0]):
            if isinstance(value, str):
                criteria = f'={cell}="{value.replace(chr(34), 2 * chr(34))}"'
            else:
                criteria = f"=AND(ISNUMBER({cell}),{cell}>={value!r})"
            fill = book.fill(LIGHT[tone]) if tone else None
            sheet.conditional_format(
                *area, {"type": "formula", "criteria": criteria, "format": fill, "stop_if_true": True}
            )


def _validation(choices: Sequence[str | float]) -> dict[str, Any] | None:
    texts = [each if isinstance(each, str) else f"{each:g}" for each in choices]
    listable = not any(set(text) & set(',"\n') or text.startswith("=") for text in texts)
    if texts and listable and len(",".join(texts)) <= _LONGEST_LIST:
        return {"validate": "list", "source": texts}
    numbers = [each for each in choices if not isinstance(each, str)]
    if numbers and len(numbers) == len(choices):
        return {"validate": "decimal", "criteria": "between", "minimum": min(numbers), "maximum": max(numbers)}
    return None
