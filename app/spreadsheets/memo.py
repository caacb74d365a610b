"""What an exported workbook notes on a hidden sheet, so that importing it again loses nothing.

It holds only what the visible cells cannot show. They always win, so edits made in Excel are honoured.
"""

import zlib
from collections.abc import Iterable, Sequence
from itertools import pairwise

import msgspec

from app.content.blocks import Table
from app.spreadsheets.reading.page import Page, text_of
from app.worksheet.building import entity_key
from app.worksheet.cells import label_of
from app.worksheet.codes import item_lineage
from app.worksheet.hierarchy import LEVELS
from app.worksheet.own_forms import OwnForm, is_sound
from app.worksheet.scale_tables import meaning_text
from app.worksheet.sheet import Sheet, sheet_of
from models.project.problems import InputError
from models.project.project import Project
from models.system.records import Item
from models.worksheet.forms import Layout, Level, Value
from models.worksheet.library import title_fields
from models.worksheet.records import Row, Scale, Worksheet

SHEET_NAME = "Riskdesk"
_MARK = "Riskdesk worksheet notes, version 1"
_PIECE = 15_000


class RowMemo(msgspec.Struct, array_like=True):
    fingerprint: int
    """Of the row's names, by which it is found again after sorting."""
    entities: list[int]
    """A number for its entity at each level, which tells namesakes apart."""
    unseen: dict[str, Value]
    """Cells and names that have no column, such as those of a twin form."""


class Meaning(msgspec.Struct, array_like=True):
    """A line of the sheet of scales, as it was written."""

    scale: str
    value: Value
    scale_name: str
    label: str
    text: str


class Memo(msgspec.Struct):
    sheet: str
    name: str
    notes: str
    form: str
    layout: Layout
    scales: list[Scale]
    columns: list[tuple[str, str, str]]
    """The key, heading and group of each exported column."""
    title_labels: dict[str, str]
    rows: list[RowMemo]
    parents: dict[int, tuple[int, str]]
    """The number and name of the item that each item is nested in."""
    meanings: list[Meaning]
    scales_sheet: str = ""
    blank_rows: list[int] = []
    """The rows with no filled cell of their own, counted from the header's last."""


class Memos(msgspec.Struct):
    worksheets: list[Memo] = []
    sheets: list[str] = []
    """Every sheet that the export wrote."""


def fingerprint(names: Iterable[object]) -> int:
    return zlib.crc32("\n".join(" ".join(str(name or "").split()) for name in names).encode(errors="replace"))


class MemoWriter:
    def __init__(self, project: Project, *, whole: bool) -> None:
        """Unless `whole`, columns were left out on purpose, and nothing unseen goes along."""
        self._project, self._whole = project, whole
        self._numbers: dict[str | None, int] = {None: 0}
        self.memos = Memos()

    def _number(self, id: str | None) -> int:
        return self._numbers.setdefault(id, len(self._numbers))

    def add(self, worksheet: Worksheet, sheet_name: str, table: Table) -> None:
        sheet, keys = sheet_of(self._project, worksheet), {heading.key for heading in table.headings}
        scales = [
            scale
            for scale in self._project.all(Scale)
            if scale.key in sheet.scales or scale.key in worksheet.layout.scales.values()
        ]
        parents = {}
        for item in dict.fromkeys(row.item for row in sheet.rows()):
            line = item_lineage(self._project, item)
            for outer, inner in pairwise(line):
                parents[self._number(inner)] = self._number(outer), self._project.get(Item, outer).name
        columns = [(heading.key, heading.text, heading.group) for heading in table.headings]
        rows = [self._row(sheet, row, keys) for row in sheet.rows()]
        labels = title_fields(sheet.form)
        about = worksheet.name, worksheet.notes, worksheet.form, worksheet.layout
        memo = Memo(sheet_name, *about, scales, columns, labels, rows, parents, _meanings(sheet))
        memo.blank_rows = _blank_rows(table)
        self.memos.worksheets.append(memo)

    def _row(self, sheet: Sheet, row: Row, keys: set[str]) -> RowMemo:
        shown, unseen = [], {key: value for key, value in row.cells.items() if key not in keys}
        for level in LEVELS:
            name = entity.name if (entity := sheet.entity(row, level)) else ""
            if level in sheet.names and sheet.names[level].key in keys:
                shown.append(name)
            elif name:
                unseen[name_key(sheet, level)] = name
        entities = [self._number(getattr(row, level)) for level in LEVELS]
        return RowMemo(fingerprint(shown), entities, unseen if self._whole else {})

    def lines(self) -> list[str]:
        """One for each cell of the hidden sheet. Brackets keep a space at either end from being trimmed."""
        text = msgspec.json.encode(self.memos).decode()
        return [_MARK, *(f"[{text[start : start + _PIECE]}]" for start in range(0, len(text), _PIECE))]


def _blank_rows(table: Table) -> list[int]:
    rows = enumerate(table.rows, 1 + table.numbered)
    return [number for number, cells in rows if all(cell.value == "" or not cell.span for cell in cells)]


def _meanings(sheet: Sheet) -> list[Meaning]:
    return [
        Meaning(scale.key, grade.value, scale.name, label_of(grade), meaning_text(grade))
        for scale in sheet.scales.values()
        for grade in scale.grades
    ]


def name_key(sheet: Sheet, level: Level) -> str:
    return sheet.names[level].key if level in sheet.names else "failure_mode" if level is Level.MODE else level.value


def is_memo_page(page: Page) -> bool:
    return page.at(0, 0) == _MARK


def read_memos(pages: Sequence[Page]) -> Memos | None:
    """None if the notes are damaged."""
    page = next(filter(is_memo_page, pages), None)
    if page is None:
        return Memos()
    try:
        memos = msgspec.json.decode("".join(text_of(page.at(row, 0))[1:-1] for row in page.rows if row), type=Memos)
        return memos if all(map(_is_usable, memos.worksheets)) else None
    except (msgspec.MsgspecError, RecursionError, ValueError, InputError):
        return None


def _is_usable(memo: Memo) -> bool:
    if not is_sound(OwnForm(memo.form, memo.layout, tuple(memo.scales))):
        return False
    worksheet = Worksheet(name=memo.name, form=memo.form, layout=memo.layout)
    sheet = sheet_of(Project([worksheet, *memo.scales]), worksheet)
    unseen = {key for row in memo.rows for key in row.unseen}
    return (
        sheet.by_key.keys() >= {key for key, _heading, _group in memo.columns}
        and sheet.scales.keys() >= {each.scale for each in memo.meanings}
        and unseen.isdisjoint(map(entity_key, LEVELS))
    )
