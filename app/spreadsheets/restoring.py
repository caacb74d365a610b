"""Gives the rows of our own export back the hierarchy and the unseen cells that its memo noted."""

import re
from collections import defaultdict, deque
from collections.abc import Sequence
from dataclasses import replace

from app.editing.edit import Edit
from app.spreadsheets.memo import Memo, RowMemo, fingerprint, name_key
from app.spreadsheets.reading.page import Page, text_of
from app.worksheet.building import entity_key
from app.worksheet.hierarchy import LEVELS, PARENT_LEVEL, new_entity, outside
from app.worksheet.shaping import set_scale
from app.worksheet.sheet import Sheet
from models.worksheet.forms import Level, Value
from models.worksheet.library import scale_of
from models.worksheet.records import Grade

Given = dict[str, Value]
_DEEPEST = 100


class Restorer:
    """One for each workbook, whose worksheets share their entities."""

    def __init__(self, edit: Edit) -> None:
        self._edit = edit
        self._numbered: dict[tuple[int, str, str | None], str] = {}
        self._latest: dict[tuple[Level, str, str | None], str] = {}

    def restore(self, sheet: Sheet, memo: Memo, rows: Sequence[Given]) -> None:
        exported = {key for key, _heading, _group in memo.columns}
        keys = [
            sheet.names[level].key for level in LEVELS if level in sheet.names and sheet.names[level].key in exported
        ]
        above: Given = {}
        for given, noted in zip(
            rows, _paired(memo.rows, [fingerprint(map(row.get, keys)) for row in rows]), strict=True
        ):
            if noted is None:
                _continue_row(sheet, given, above)
            else:
                given.update(noted.unseen | given)
            self._place(sheet, memo, given, noted)
            above = given

    def _place(self, sheet: Sheet, memo: Memo, given: Given, noted: RowMemo | None) -> None:
        numbers = dict(zip(LEVELS, noted.entities if noted else (), strict=False))
        for level in LEVELS:
            name, number = str(given.get(name_key(sheet, level), "")).strip(), numbers.get(level, 0)
            if level is Level.FAILURE and not (name or number):
                continue
            if level is Level.ITEM:
                parent = self._parent_item(memo, number, _DEEPEST)
            else:
                parent = str(given[entity_key(PARENT_LEVEL[level])])
            given[entity_key(level)] = self._entity(level, number, name, parent)

    def _parent_item(self, memo: Memo, number: int, depth: int) -> str | None:
        if number not in memo.parents or not depth:
            return None
        outer, name = memo.parents[number]
        return self._entity(Level.ITEM, outer, name, self._parent_item(memo, outer, depth - 1))

    def _entity(self, level: Level, number: int, name: str, parent: str | None) -> str:
        """A row that is new has no numbers, and joins the latest namesake."""
        by_name = level, name, None if level is Level.ITEM else parent
        id = self._numbered.get((number, name, parent)) if number else None
        if not number and (name or level in (Level.ITEM, Level.FUNCTION)):
            id = self._latest.get(by_name)
        id = self._numbered[number, name, parent] = self._latest[by_name] = (
            id or self._edit.add(new_entity(level, parent, name)).id
        )
        return id


def reword_scales(edit: Edit, memo: Memo, page: Page) -> None:
    """Takes over the meanings that were changed on the sheet of scales."""
    noted, name = {(each.scale_name, each.label): each for each in memo.meanings}, ""
    for row in page.rows:
        name, text = text_of(page.at(row, 0)) or name, text_of(page.at(row, 2)).strip()
        meaning = noted.get((name, text_of(page.at(row, 1))))
        if meaning and text.split() != meaning.text.split():
            scale = scale_of(edit.project, meaning.scale)
            grades = (_reworded(grade, text) if grade.value == meaning.value else grade for grade in scale.grades)
            set_scale(edit, replace(scale, grades=tuple(grades)))


def _reworded(grade: Grade, text: str) -> Grade:
    """The range of probabilities that follows the wording is not a part of it."""
    return replace(grade, wording=text if grade.low is None else re.sub(r"(^|: )[<>≥\d][^:]*$", "", text))


def _paired(noted: Sequence[RowMemo], fingerprints: Sequence[int]) -> list[RowMemo | None]:
    """By their names, wherever the rows now stand; then, for rows that were renamed, by their neighbours."""
    waiting: defaultdict[int, deque[int]] = defaultdict(deque)
    for index, row in enumerate(noted):
        waiting[row.fingerprint].append(index)
    places = [waiting[each].popleft() if waiting[each] else None for each in fingerprints]
    taken, start = set(places), 0
    for stop, place in enumerate([*places, len(noted)]):
        if place is None:
            continue
        before = places[start - 1] if start else -1
        if start < stop and before is not None and place - before - 1 == stop - start:
            between = range(before + 1, place)
            if taken.isdisjoint(between):
                places[start:stop] = between
        start = stop + 1
    return [None if place is None else noted[place] for place in places]


def _continue_row(sheet: Sheet, given: Given, above: Given) -> None:
    """In a row added in Excel, blank names on the left mean "as above"."""
    first = next((level for level in LEVELS if name_key(sheet, level) in given), None)
    for level in outside(first):
        keys = [name_key(sheet, level), *(column.key for column in sheet.form.columns if column.level is level)]
        given.update({key: above[key] for key in keys if key in above} | given)
