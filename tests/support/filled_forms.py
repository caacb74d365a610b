"""A worksheet of any form with every column filled in."""

import random
from dataclasses import replace

from app.worksheet.building import build_worksheet, extra_column
from app.worksheet.sheet import sheet_of
from models.system.records import Item
from models.worksheet.forms import ColumnType, Layout
from models.worksheet.library import built_in_form, built_in_scale, scale_of

AWKWARD = [
    "=1+1",
    "-20 °C",
    "+7 999",
    "@home",
    "'=quoted",
    "<r><t>markup</t></r>",
    "007",
    'two\nlines; "a, b"',
    "_x0041_",
]
_NAMES = [
    ("Pump", "Lift oil", "Seal leaks", "Dry running"),
    ("Pump", "Lift oil", "Seal leaks", "Grit in the oil"),
    ("Pump", "Lift oil", "Bearing seizes", "Too much grease"),
    ("Pump", "Hold pressure", "Casing cracks", "Frost"),
    ("Motor", "Turn the pump", "Обмотка замкнута", "Частые пуски"),
]


def _entry(project, column, chance, text):
    if column.scale:
        return chance.choice(scale_of(project, column.scale).grades).value
    match column.type:
        case ColumnType.NUMBER:
            return chance.choice([0.5, 0.25, 7.2e-6])
        case ColumnType.FLAG:
            return float(chance.randrange(2))
        case ColumnType.DATE:
            return f"2026-0{chance.randrange(1, 10)}-05"
    return text


def filled_worksheet(edit, form, *, own_shape=True, names=_NAMES):
    """`own_shape` adds what only a workbook can carry: own columns, an edited scale, nested items and notes."""
    columns, layout = list(built_in_form(form).columns), Layout()
    if own_shape:
        for heading, type in (("Cost", ColumnType.NUMBER), ("Vendor", ColumnType.TEXT)):
            columns.append(extra_column(heading, columns, type))
        layout = Layout(extra=tuple(columns[-2:]), hidden={columns[-1].key: True}, widths={columns[1].key: 31})
        layout = replace(layout, headings={columns[2].key: "Our own word"} if form != "fmea" else {})
    rows = []
    for number, (item, function, mode, cause) in enumerate(names):
        named = {"item": item, "function": function, "failure": f"No {function}", "mode": mode, "cause": cause}
        row = {"item": item, "function": function, "failure_mode": mode, "cause": cause}
        for column in columns:
            chance = random.Random(f"{column.key} {named.get(column.level, number)}")
            if column.type is ColumnType.NAME:
                row[column.key] = named[column.level]
            elif column.type not in (ColumnType.CODE, ColumnType.COMPUTED):
                row[column.key] = _entry(edit.project, column, chance, chance.choice(AWKWARD))
        rows.append(row)
    block = {"project": "Oil station", "prepared_by": "Chief mechanic", "sheet": "1", "stage": "=Design:"}
    worksheet = build_worksheet(edit, f"Pump unit, {form}", form, rows, layout, block, as_above=False)
    if own_shape:
        _reshape(edit, worksheet)
    return edit.project[worksheet.id]


def _reshape(edit, worksheet):
    edit.update(worksheet, notes="Second review")
    first = edit.project[sheet_of(edit.project, worksheet).row(0).item]
    if first.parent is None:
        edit.update(first, parent=edit.add(Item(name="Station")).id)
        scale = built_in_scale("severity")
        edit.add(replace(scale, grades=(replace(scale.grades[0], wording="Our own wording"), *scale.grades[1:])))
