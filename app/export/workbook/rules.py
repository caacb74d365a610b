"""What keeps a column right while it is edited in Excel: the values it accepts, and their colours."""

from collections.abc import Iterator, Sequence
from itertools import dropwhile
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
        for criteria, tone in _tone_rules(heading.tones, cell):
            rule = {"type": "formula", "criteria": criteria, "format": book.fill(LIGHT[tone]), "stop_if_true": True}
            sheet.conditional_format(*area, rule)


def _tone_rules(tones: Sequence[tuple[str | float, str]], cell: str) -> Iterator[tuple[str, str]]:
    """The first rule that holds wins, so the highest bound goes first."""
    for value, tone in tones:
        if isinstance(value, str) and tone:
            quoted = value.replace('"', '""')
            yield f'={cell}="{quoted}"', tone
    bounds = sorted((value, tone) for value, tone in tones if not isinstance(value, str))
    for bound, tone in reversed(list(dropwhile(lambda pair: not pair[1], bounds))):
        yield f"=AND(ISNUMBER({cell}),{cell}>={bound!r})", tone or "paper"


def _validation(choices: Sequence[str | float]) -> dict[str, Any] | None:
    texts = [each if isinstance(each, str) else f"{each:g}" for each in choices]
    listable = not any(set(text) & set(',"\n') or text.startswith("=") for text in texts)
    if texts and listable and len(",".join(texts)) <= _LONGEST_LIST:
        return {"validate": "list", "source": texts}
    numbers = [each for each in choices if not isinstance(each, str)]
    if numbers and len(numbers) == len(choices):
        return {"validate": "decimal", "criteria": "between", "minimum": min(numbers), "maximum": max(numbers)}
    return None
