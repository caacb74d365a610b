"""A worksheet as blocks for export: its title block and its table."""

from collections.abc import Mapping, Sequence

from app.content.blocks import Cell, CellValue, Fact, Facts, Heading, Table
from app.worksheet.cells import BLANK, Reading, label_of, tone_of
from app.worksheet.rules import Reach, rules
from app.worksheet.sheet import Sheet
from engine.worksheet.ratings import band_start
from models.worksheet.forms import Column, ColumnType
from models.worksheet.library import title_fields
from models.worksheet.records import Row


def title_block(sheet: Sheet) -> Facts:
    """Blank lines stay, to be filled in by hand."""
    settings = sheet.project.settings
    values = {"project": settings.title, "prepared_by": settings.author, **sheet.worksheet.title_block}
    return Facts(sheet.form.name, [Fact(label, values.get(key, "")) for key, label in title_fields(sheet.form).items()])


def frozen_columns(columns: Sequence[Column]) -> int:
    """The first column, and the second too where it is that one which names the row."""
    return 2 if [column.type is ColumnType.NAME for column in columns[:2]] == [False, True] else 1


def sheet_table(sheet: Sheet) -> Table:
    columns, rows = _exported(sheet), sheet.rows()
    places = {column.key: at for at, column in enumerate(columns)}
    by_column = [_cells(sheet, rows, column, places) for column in columns]
    return Table(
        sheet.worksheet.name,
        [_heading(sheet, column) for column in columns],
        list(zip(*by_column, strict=True)),
        numbered=sheet.form.numbered,
        frozen=frozen_columns(columns),
    )


def _exported(sheet: Sheet) -> list[Column]:
    """A hidden column that holds something, or that a formula reads, goes out as a working column."""
    needed = {key for row in sheet.rows() for key in row.cells}
    needed |= {key for column in sheet.form.columns for key in column.inputs}
    needed |= {column.key for column in sheet.form.columns if column.type is ColumnType.NAME or column.attribute}
    return [column for column in sheet.form.columns if not column.hidden or column.key in needed]


def shown(reading: Reading) -> CellValue:
    """The cell's value for a table: its label if it has one, and whole numbers as such."""
    value = reading.label or reading.value
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e9:
        return int(value)
    return "" if value is None else value


def _heading(sheet: Sheet, column: Column) -> Heading:
    cells = sheet.cells[column.key]
    grades = {
        label_of(grade) if grade.label or isinstance(grade.value, str) else grade.value: tone_of(grade)
        for grade in cells.grades.values()
    }
    bands = [(band_start(band, cells.largest), band.tone) for band in cells.scale.bands] if cells.scale else []
    closed = column.type is not ColumnType.COMPUTED and not (cells.scale and cells.scale.open)
    return Heading(
        column.heading,
        column.width + 2,
        column.group,
        key=column.key,
        choices=tuple(grades) if closed else (),
        tones=bands or (list(grades.items()) if any(grades.values()) else ()),
        dates=column.type is ColumnType.DATE,
        working=column.working or column.hidden,
    )


def _cells(sheet: Sheet, rows: Sequence[Row], column: Column, places: Mapping[str, int]) -> list[Cell]:
    formula = rules().formulas[column.formula] if column.type is ColumnType.COMPUTED else None
    starts = [at for at, row in enumerate(rows) if not at or not sheet.joins(rows[at - 1], row, column)]
    cells: list[Cell] = []
    reading, text = BLANK, ""
    for start, stop in zip(starts, [*starts[1:], len(rows)], strict=False):
        reading = sheet.reading(rows[start], column.key)
        if formula and formula.spreadsheet and (not start or formula.reach is not Reach.ROW):
            text = formula.spreadsheet(sheet, rows[start], column, places)
        cells.append(Cell(shown(reading), reading.tone, stop - start, text))
        if stop - start > 1:
            cells += [cells[-1]._replace(span=0)] * (stop - start - 1)
    return cells
