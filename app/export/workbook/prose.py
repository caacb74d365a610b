"""Facts, paragraphs and working: on a sheet of their own, or as the title block over a table."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import Any

from app.content.blocks import Block, Fact, Facts, Paragraph, as_text
from app.content.working import Working
from app.drawing.colours import LIGHT
from app.export.workbook.book import BOX, LABEL, Book, number_format
from app.export.workbook.measuring import TALLEST_ROW, bold_height, text_height
from app.formulas.linear import step_text

_WIDTHS = [48.0, 92.0]
_LABEL_UNITS = 18
_PAIR_UNITS = 60
_MOST_PAIRS = 3

Prose = Facts | Paragraph | Working


def write_prose(book: Book, sheet: Any, title: str, blocks: Sequence[Block]) -> None:
    for column, width in enumerate(_WIDTHS):
        sheet.set_column(column, column, width)
    book.title(sheet, title, _WIDTHS)
    row = 1
    for block in blocks:
        row = write_block(book, sheet, row, replace(block, title="") if block.title == title else block, _WIDTHS) + 1


def write_block(book: Book, sheet: Any, row: int, block: Block, widths: list[float]) -> int:
    """Labels go in the first column, and values across the rest. Returns the next free row."""
    if block.title:
        row = write_paragraph(book, sheet, row, block.title, widths, bold=True)
    if isinstance(block, Paragraph):
        row = write_paragraph(book, sheet, row, block.text, widths)
    for fact in _facts(block):
        height = _write_fact(book, sheet, row, fact, range(1), range(1, len(widths)), widths)
        sheet.set_row(row, min(TALLEST_ROW, height))
        row += 1
    return row


def _facts(block: Block) -> Sequence[Fact]:
    if isinstance(block, Working):
        return [Fact(step.title, step_text(step)) for step in block.steps]
    return block.facts if isinstance(block, Facts) else ()


def write_paragraph(book: Book, sheet: Any, row: int, text: str, widths: list[float], *, bold: bool = False) -> int:
    """Returns the next free row. A row can be only so tall, so a long text takes several."""
    for part in _parts(text, sum(widths)):
        book.merged(sheet, (row, 0, row, len(widths) - 1), part, book.style(text_wrap=True, valign="top", bold=bold))
        sheet.set_row(row, min(TALLEST_ROW, (bold_height if bold else text_height)(part, sum(widths))))
        row += 1
    return row


def _parts(text: str, width: float) -> Iterator[str]:
    longest = int(width * 20)
    for line in text.splitlines():
        while len(line) > longest:
            cut = line.rfind(" ", 0, longest) + 1 or longest
            yield line[:cut]
            line = line[cut:]
        yield line


def write_title_block(book: Book, sheet: Any, facts: Sequence[Fact], widths: list[float]) -> int:
    """Under the title, as many to a row as the table's columns allow. Returns the next free row."""
    slots = _slots(widths)
    rows = [facts[first : first + len(slots)] for first in range(0, len(facts), len(slots))]
    for row, line in enumerate(rows, 1):
        heights = [_write_fact(book, sheet, row, fact, *slot, widths) for fact, slot in zip(line, slots, strict=False)]
        sheet.set_row(row, min(TALLEST_ROW, max(heights)))
    sheet.set_row(len(rows) + 1, 8)
    return len(rows) + 2


def _slots(widths: list[float]) -> list[tuple[range, range]]:
    """The columns of each label and of its value."""
    edges, start = [0.0, *accumulate(widths)], 0
    slots: list[tuple[range, range]] = []
    share = max(_PAIR_UNITS, 0.28 * edges[-1])
    while len(slots) < _MOST_PAIRS and start < len(widths) - 1:
        later = range(start + 1, len(widths))
        middle = next((at for at in later if edges[at] - edges[start] >= _LABEL_UNITS), start + 1)
        end = next((at for at in later if at > middle and edges[at] - edges[start] >= share), len(widths))
        if edges[-1] - edges[end] < _PAIR_UNITS * 0.7 or len(slots) + 1 == _MOST_PAIRS:
            end = len(widths)
        slots.append((range(start, middle), range(middle, end)))
        start = end
    return slots or [(range(1), range(1, 2))]


def _write_fact(book: Book, sheet: Any, row: int, fact: Fact, label: range, value: range, widths: list[float]) -> float:
    """Returns the height that it needs."""
    fill = {"bg_color": LIGHT[fact.tone]} if fact.tone else {}
    style = book.style(**BOX, align="left", num_format=number_format(fact.value), **fill)
    book.merged(sheet, (row, label[0], row, label[-1]), fact.label, book.style(**LABEL))
    book.merged(sheet, (row, value[0], row, value[-1]), fact.value, style)
    label_width, value_width = (sum(widths[each.start : each.stop]) or 9 for each in (label, value))
    return max(bold_height(fact.label, label_width), text_height(as_text(fact.value), value_width))
