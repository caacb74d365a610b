"""A worksheet as a table block, for export."""

from app.content.blocks import Cell, Heading, Table
from app.worksheet.sheet import Sheet
from models.worksheet.records import Column, ColumnType


def sheet_table(sheet: Sheet) -> Table:
    headings = [Heading(column.heading, column.width, column.group) for column in sheet.columns]
    rows = [[_cell(sheet, index, column) for column in sheet.columns] for index in range(len(sheet.ids))]
    return Table(sheet.worksheet.name, headings, rows)


def _cell(sheet: Sheet, index: int, column: Column) -> Cell:
    value, tone, _note = sheet.reading(sheet.row(index), column)
    span = 0 if sheet.continues(index, column) else len(sheet.span(index, column))
    return Cell("" if value is None else value, tone, span, _formula(sheet, column))


def _formula(sheet: Sheet, column: Column) -> str:
    if column.type is not ColumnType.COMPUTED:
        return ""
    cells, checks = [], []
    for key in column.inputs:
        cell, grades = f"{{{list(sheet.by_key).index(key)}}}", sheet.scales[sheet.by_key[key].scale].grades
        cells.append(cell)
        checks.append(f"{cell}>=1,{cell}<={max(grade.value for grade in grades):g}")
    return f'IF(AND(COUNT({",".join(cells)})={len(cells)},{",".join(checks)}),{"*".join(cells)},"")'
