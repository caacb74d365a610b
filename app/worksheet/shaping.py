"""Changes a worksheet's columns, and the project's scales."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from app.editing.edit import Edit
from app.worksheet.building import extra_column
from app.worksheet.sheet import Sheet
from models.project.problems import InputError
from models.project.record import new_id
from models.worksheet.forms import Column, ColumnType, Level
from models.worksheet.library import built_in_scale
from models.worksheet.records import Grade, Scale, Worksheet
from resources.language import _

NARROWEST, WIDEST = 2, 120


def _lay_out(edit: Edit, sheet: Sheet, **parts: Any) -> None:
    edit.update(sheet.worksheet, layout=replace(sheet.worksheet.layout, **parts))
    sheet.catch_up()


def set_option(edit: Edit, sheet: Sheet, key: str, variant: str) -> None:
    _lay_out(edit, sheet, options={**sheet.worksheet.layout.options, key: variant})


def switch_form(edit: Edit, worksheet: Worksheet, form: str) -> None:
    edit.update(worksheet, form=form)


def rename_column(edit: Edit, sheet: Sheet, key: str, heading: str) -> None:
    """A blank brings back the form's own heading."""
    others = {each: text for each, text in sheet.worksheet.layout.headings.items() if each != key}
    heading = " ".join(heading.split())
    if heading != sheet.by_key[key].heading:
        _lay_out(edit, sheet, headings={**others, key: heading} if heading else others)


def resize_columns(edit: Edit, sheet: Sheet, widths: Mapping[str, int]) -> None:
    bounded = {key: min(max(width, NARROWEST), WIDEST) for key, width in widths.items()}
    _lay_out(edit, sheet, widths={**sheet.worksheet.layout.widths, **bounded})


def show_columns(edit: Edit, sheet: Sheet, keys: Sequence[str], shown: bool) -> None:
    if not shown and all(column.key in keys for column in sheet.columns):
        raise InputError(_("at least one column must stay in view"))
    _lay_out(edit, sheet, hidden={**sheet.worksheet.layout.hidden, **dict.fromkeys(keys, not shown)})


def move_column(edit: Edit, sheet: Sheet, key: str, before: str | None) -> None:
    """To the end where `before` is None."""
    if key != before:
        order = [each for each in sheet.by_key if each != key]
        order.insert(order.index(before) if before else len(order), key)
        if order != list(sheet.by_key):
            _lay_out(edit, sheet, order=tuple(order))


def add_column(
    edit: Edit,
    sheet: Sheet,
    heading: str,
    after: str,
    type: ColumnType = ColumnType.TEXT,
    level: Level | None = None,
    choices: Sequence[str] = (),
) -> Column:
    if not heading.strip():
        raise InputError(_("a column needs a heading"))
    column = replace(extra_column(" ".join(heading.split()), sheet.form.columns, type), level=level)
    if type is ColumnType.CHOICE:
        grades = tuple(Grade(value=choice) for choice in dict.fromkeys(choices))
        key = f"list:{new_id()}"
        set_scale(edit, replace(built_in_scale("list"), key=key, name=column.heading, grades=grades))
        column = replace(column, scale=key)
    order = list(sheet.by_key)
    place = order.index(after) + 1
    groups = {sheet.by_key[key].group for key in order[place - 1 : place + 1]}
    column = replace(column, group=groups.pop() if len(groups) == 1 and place < len(order) else "")
    order.insert(place, column.key)
    _lay_out(edit, sheet, extra=(*sheet.worksheet.layout.extra, column), order=tuple(order))
    return column


def delete_column(edit: Edit, sheet: Sheet, key: str) -> None:
    """Only a column of the user's own, with what it holds. The form's own can be hidden."""
    for row in sheet.rows():
        if key in row.cells:
            edit.update(row, cells={each: value for each, value in row.cells.items() if each != key})
    layout = sheet.worksheet.layout
    kept = {
        part: {each: value for each, value in getattr(layout, part).items() if each != key}
        for part in ("headings", "widths", "hidden")
    }
    extra = tuple(column for column in layout.extra if column.key != key)
    _lay_out(edit, sheet, extra=extra, order=tuple(each for each in layout.order if each != key), **kept)


def reset_columns(edit: Edit, sheet: Sheet) -> None:
    """The user's own columns stay."""
    _lay_out(edit, sheet, order=(), headings={}, widths={}, hidden={})


def set_scale(edit: Edit, scale: Scale) -> None:
    """For every worksheet of the project. One that equals the built-in scale is dropped, to follow the language."""
    own = next((each for each in edit.project.all(Scale) if each.key == scale.key), None)
    if ":" not in scale.key and replace(built_in_scale(scale.key), id=scale.id) == scale:
        if own:
            edit.delete(own.id)
    else:
        edit.add(replace(scale, id=own.id if own else new_id()))
