"""A plan's columns as a worksheet's layout, with the extra ones where they stood."""

import re
from dataclasses import replace
from datetime import date

from app.spreadsheets.plan import LEFT_OUT, Plan, column_title
from app.spreadsheets.reading.page import Raw, text_of
from app.spreadsheets.values import number_in
from app.worksheet.building import extra_column
from models.worksheet.forms import Column, ColumnType, Layout, Level
from models.worksheet.library import built_in_form, form_of
from models.worksheet.records import Worksheet
from resources.language import _

_PLAIN_NUMBER = re.compile(r"\s*-?(?!0\d|\d{10})\d[\d.,．\s]*([eE][-+]?\d+)?\s*")
_TEXTS = (ColumnType.NAME, ColumnType.TEXT)


def form_columns(plan: Plan, *, whole: bool = False) -> tuple[Column, ...]:
    """`whole` adds those that come only once a column is given their role, as D does."""
    columns = form_of(Worksheet(name="", form=plan.form, layout=_base(plan))).columns
    keys = {column.key for column in columns}
    return (*columns, *(each for each in built_in_form(plan.form).columns if whole and each.key not in keys))


def _base(plan: Plan) -> Layout:
    return replace(plan.memo.layout if plan.memo else Layout(), options=dict(plan.options))


def layout_of(plan: Plan) -> tuple[Layout, dict[int, str]]:
    """The layout, and the key in it of each column that is kept."""
    layout, columns = _base(plan), {column.key: column for column in form_columns(plan)}
    keys, order = {}, list(columns)
    extras: list[Column] = []
    for column, key in plan.keys.items():
        orphan = key in columns and _lacks_inputs(plan, columns, key) and bool(plan.survey.body.values(column))
        if key in columns and not orphan:
            keys[column] = key
        elif key != LEFT_OUT and (column in plan.survey.captions or plan.survey.body.values(column)):
            extra = _extra(plan, column, [*columns.values(), *extras], stored=orphan)
            before = key if orphan else next(reversed(keys.values()), None)
            order.insert(order.index(before) + 1 if before else 0, extra.key)
            keys[column] = extra.key
            extras.append(extra)
    if plan.memo:
        layout = replace(layout, headings={**layout.headings, **_reworded(plan, keys)})
        order = _as_moved(order, list(keys.values()))
    else:
        shown = {key: False for key in keys.values() if key in columns and columns[key].hidden}
        layout = replace(layout, hidden=shown, widths=_widths(plan, columns, keys))
    changed = bool(extras) or order != list(columns)
    return replace(layout, extra=(*layout.extra, *extras), order=tuple(order) if changed else layout.order), keys


def _lacks_inputs(plan: Plan, columns: dict[str, Column], key: str) -> bool:
    """A stored result is kept as it is where the file does not have what it was worked out from."""
    inputs = [each for each in columns[key].inputs if each != "phase"]
    return any(
        _lacks_inputs(plan, columns, each) if columns[each].inputs else each not in plan.keys.values()
        for each in inputs
    )


def _reworded(plan: Plan, keys: dict[int, str]) -> dict[str, str]:
    noted = {key: " ".join(text.split()) for key, text, _group in plan.memo.columns} if plan.memo else {}
    texts = {key: plan.survey.caption(column).text for column, key in keys.items()}
    return {key: text for key, text in texts.items() if key in noted and text and text != noted[key]}


def _as_moved(order: list[str], seen: list[str]) -> list[str]:
    """The columns that the file has take one another's places; the rest stay."""
    coming = iter(seen)
    return [next(coming) if key in seen else key for key in order]


def _extra(plan: Plan, column: int, taken: list[Column], *, stored: bool) -> Column:
    survey, values = plan.survey, plan.survey.body.usual(column)
    title = column_title(plan, column)
    title = _("{heading} (as imported)").format(heading=title) if stored else title
    type = ColumnType.TEXT if survey.roles[column].name in ("identifier", "item") else _type(values)
    width = max(_needed_width(values), min(18, max(map(len, title.split())) + 2), 5)
    # Where the file merges it down the rows, so does the grid.
    spanning = any(column in cells for cells in survey.body.covered.values())
    return replace(
        extra_column(title, taken, type),
        group=survey.caption(column).group,
        width=width,
        level=Level.ITEM if spanning else None,
        hidden=column in survey.page.hidden_columns,
    )


def _needed_width(values: list[Raw]) -> int:
    """No word is broken, and most cells take up to three lines."""
    texts = sorted((text_of(value) for value in values[:300]), key=len) or [""]
    longest_word = max((len(word) for text in texts for word in text.split()), default=0)
    return max(min(22, longest_word + 2), min(40, len(texts[len(texts) * 3 // 4]) // 3))


def _widths(plan: Plan, columns: dict[str, Column], keys: dict[int, str]) -> dict[str, int]:
    texts = {key: column for column, key in keys.items() if key in columns and columns[key].type in _TEXTS}
    needed = {key: _needed_width(plan.survey.body.usual(column)) for key, column in texts.items()}
    return {key: width for key, width in needed.items() if width > columns[key].width}


def _type(values: list[Raw]) -> ColumnType:
    if values and all(isinstance(value, date) and len(text_of(value)) == len("2026-01-31") for value in values):
        return ColumnType.DATE
    plain = (
        _PLAIN_NUMBER.fullmatch(value) and number_in(value) is not None
        if isinstance(value, str)
        else type(value) is float
        for value in values
    )
    return ColumnType.NUMBER if values and all(plain) else ColumnType.TEXT
