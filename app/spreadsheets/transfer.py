"""Builds one worksheet from one table, and notes whatever needs a look."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from app.editing.edit import Edit
from app.spreadsheets.columns import layout_of
from app.spreadsheets.conversion import Conversion
from app.spreadsheets.entries import Entries, Entry, Shape, entries_of, take_sections
from app.spreadsheets.notices import Notice, excerpt, left_out_notices
from app.spreadsheets.plan import LEFT_OUT, Plan, column_title
from app.spreadsheets.reading.book import Book
from app.spreadsheets.reading.page import Raw, Uncalculated, text_of
from app.spreadsheets.restoring import Given, Restorer
from app.spreadsheets.title_block import read_title_block
from app.spreadsheets.values import number_in
from app.worksheet.building import append_rows, build_worksheet
from app.worksheet.hierarchy import LEVELS
from app.worksheet.sheet import Sheet, sheet_of
from models.project.project import Project
from models.project.record import new_id
from models.worksheet.forms import ColumnType, Level
from models.worksheet.library import title_fields
from models.worksheet.records import Row, Scale
from resources.language import _

_UNNAMED_SHEET = re.compile(
    r"(sheet|лист|tabelle|feuil|feuille|hoja|planilha|plan|folha|arkusz|工作表)\s?\d*", re.IGNORECASE
)


class Outcome(NamedTuple):
    rows: int
    left_out: Mapping[int, str]
    notices: list[Notice]


def tried(book: Book, plan: Plan, limit: int) -> Outcome:
    """What importing would give. Only the first rows are built, so that a preview answers at once."""
    edit = Edit(Project())
    return add_table(edit, book, plan, Restorer(edit), limit)


def add_table(edit: Edit, book: Book, plan: Plan, restorer: Restorer, limit: int | None = None) -> Outcome:
    survey, memo = plan.survey, plan.memo
    layout, keys = layout_of(plan)
    notices = list(_column_notices(plan))
    notices += _add_scales(edit, memo.scales if memo else ())
    sheet = sheet_of(edit.project, build_worksheet(edit, _name(book, plan), plan.form, (), layout))
    entries = entries_of(survey.body, _shape(sheet, plan, keys), exact=memo is not None)
    found = entries.found[:limit]
    notices += _shifted_rows(plan, found)
    rows = _converted(sheet, plan, keys, found, notices)
    if memo:
        restorer.restore(sheet, memo, rows)
    else:
        _settle_names(sheet, keys, entries, rows)
    added = append_rows(edit, sheet.worksheet, rows, as_above=False)
    # Some forms compute with figures from their title block.
    _add_title_block(edit, sheet, plan, entries)
    notices += _differences(sheet_of(edit.project, sheet.worksheet), keys, found, added)
    texts = {row: " ".join(map(text_of, survey.page.rows[row].values())) for row in entries.left_out}
    notices += left_out_notices(entries.left_out, texts)
    notices.sort(key=lambda notice: -1 if notice.row is None else notice.row)
    return Outcome(len(entries.found), entries.left_out, notices)


def _name(book: Book, plan: Plan) -> str:
    page = plan.survey.page
    if plan.memo and plan.memo.sheet == page.name:
        name = text_of(page.at(0, 0)) if plan.survey.header.top else plan.memo.name
    else:
        name = book.name if _UNNAMED_SHEET.fullmatch(page.name.strip()) else page.name
    return " ".join(name.split()) or book.name


def _column_notices(plan: Plan) -> Iterator[Notice]:
    for column, key in plan.keys.items():
        if column in plan.doubts:
            yield Notice(f"“{excerpt(column_title(plan, column))}”: {plan.doubts[column]}", None, column)
        elif key == LEFT_OUT and column in plan.survey.aside:
            message = _("“{heading}” stands beside the table, and is left out")
            yield Notice(message.format(heading=excerpt(column_title(plan, column))), None, column)


def _shifted_rows(plan: Plan, entries: Sequence[Entry]) -> Iterator[Notice]:
    """A separator inside a text that is not quoted moves the rest of its row to the right."""
    page = plan.survey.page
    expected = page.lengths.get(plan.survey.header.bottom)
    for entry in entries:
        if expected and max(page.rows[entry.row]) >= expected:
            message = _("the row has more cells than the header, so its values may be in the wrong columns")
            yield Notice(message, entry.row, expected)


def _add_scales(edit: Edit, scales: Sequence[Scale]) -> Iterator[Notice]:
    for scale in scales:
        present = next((each for each in edit.project.all(Scale) if each.key == scale.key), None)
        if present is None:
            edit.add(replace(scale, id=new_id()))
        elif replace(present, id=scale.id) != scale:
            yield Notice(
                _("the scale “{name}” differs from that of an earlier file, which is used").format(name=scale.name)
            )


def _shape(sheet: Sheet, plan: Plan, keys: Mapping[int, str]) -> Shape:
    columns = {column: sheet.by_key[key] for column, key in keys.items()}
    names = {each.level: column for column, each in columns.items() if each.type is ColumnType.NAME}
    numbering = [column for column in keys if plan.survey.roles[column].name == "identifier"]
    own = {column: each for column, each in columns.items() if each not in sheet.worksheet.layout.extra}
    return Shape(
        kept=list(keys),
        names=[names[level] for level in LEVELS if level in names],
        mode=names.get(Level.MODE),
        follows={
            column: names[each.level]
            for column, each in own.items()
            if each.level in names and each.type is not ColumnType.NAME and each.type is not ColumnType.COMPUTED
        },
        ratings=[column for column, each in columns.items() if each.type is ColumnType.RATING],
        passive=[*numbering, *(column for column, each in columns.items() if each.type is ColumnType.COMPUTED)],
    )


def _converted(
    sheet: Sheet, plan: Plan, keys: Mapping[int, str], entries: Sequence[Entry], notices: list[Notice]
) -> list[Given]:
    rows: list[Given] = [{} for _entry in entries]
    for column, key in keys.items():
        if sheet.by_key[key].type is ColumnType.COMPUTED:
            continue
        conversion = Conversion(sheet.cells[key], plan.survey.body.values(column))
        for entry, given in zip(entries, rows, strict=True):
            if (raw := entry.cells.get(column)) is not None:
                given[key], fault = conversion.read(raw)
                if fault and column not in entry.borrowed:
                    notices.append(Notice(fault, entry.raised.get(column, entry.row), column))
    return rows


def _settle_names(sheet: Sheet, keys: Mapping[int, str], entries: Entries, rows: Sequence[Given]) -> None:
    """Sections stand in for a missing column of items. A name typed in several ways takes its commonest spelling."""
    if "item" in sheet.by_key and "item" not in keys.values():
        for given, section in zip(rows, take_sections(entries), strict=False):
            given["item"] = section
    for key in ("item", "function"):
        spellings = Counter(str(given[key]) for given in rows if key in given)
        usual = {_plain(name): name for name, _count in reversed(spellings.most_common())}
        for given in (each for each in rows if key in each):
            given[key] = usual[_plain(str(given[key]))]


def _plain(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def _differences(
    sheet: Sheet, keys: Mapping[int, str], entries: Sequence[Entry], rows: Sequence[Row]
) -> Iterator[Notice]:
    """Stored results that are not what the row's own values give."""
    for column, key in keys.items():
        if sheet.by_key[key].type is not ColumnType.COMPUTED:
            continue
        for entry, row in zip(entries, rows, strict=True):
            stored = entry.cells.get(column)
            if stored is None or isinstance(stored, Uncalculated) or _agrees(sheet, row, key, stored):
                continue
            if computed := sheet.text(row, key):
                message = _("the file has {heading} {stored}, but the row's values give {computed}")
            else:
                message = _("the file has {heading} {stored}, but it cannot be worked out from the row's values")
            text = message.format(heading=sheet.by_key[key].heading, stored=excerpt(text_of(stored)), computed=computed)
            yield Notice(text, entry.row, column)


def _agrees(sheet: Sheet, row: Row, key: str, stored: Raw) -> bool:
    value, number, text = sheet.value(row, key), number_in(stored), text_of(stored).strip()
    if value is None:
        return number == 0 or text.startswith("#") or not any(map(str.isalnum, text))
    if isinstance(value, str):
        return sheet.cells[key].parse(text) == value or text[:1].upper() in (value, sheet.text(row, key)[:1])
    # People round small results, but never an RPN.
    return number is not None and math.isclose(number, value, rel_tol=1e-9 if value.is_integer() else 0.01)


def _add_title_block(edit: Edit, sheet: Sheet, plan: Plan, entries: Entries) -> None:
    """Whatever else stands above the header goes into the notes."""
    page, top, memo = plan.survey.page, plan.survey.header.top, plan.memo
    labels = memo.title_labels if memo else title_fields(sheet.form)
    block = read_title_block(
        page, (row for row in page.rows if plan.start + bool(memo) <= row < top), labels, exact=bool(memo)
    )
    last = entries.found[-1].row if entries.found else top
    signatures = read_title_block(page, (row for row in sorted(entries.left_out) if row > last), labels).fields
    fields = {key: text for key, text in signatures.items() if key.endswith("_by")} | block.fields
    notes = "\n".join(filter(None, [memo.notes if memo else "", *block.rest]))
    edit.update(sheet.worksheet, title_block=fields, notes=notes)
