"""Writes spreadsheets as people keep them, and reads back what came in."""

import openpyxl

from app.importing.inputs import read_inputs
from app.worksheet.sheet import sheet_of


def cells(text):
    """Rows of cells from lines parted by |. Digits become numbers and ¶ a line break."""
    rows = [[each.strip().replace("¶", "\n") for each in line.split("|")] for line in text.strip("\n").splitlines()]
    return [[int(each) if each.isdigit() else each or None for each in row] for row in rows]


def workbook(path, merges="", hidden="", **sheets):
    """Merges and hidden columns are those of the last sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in cells(rows) if isinstance(rows, str) else rows:
            sheet.append(row)
    for area in merges.split():
        sheet.merge_cells(area)
    for letter in hidden:
        sheet.column_dimensions[letter].hidden = True
    book.save(path)
    return path


class Read:
    def __init__(self, path):
        imported = read_inputs([path])
        self.project, self.warnings = imported.project, imported.warnings
        self.sheets = [sheet_of(self.project, each) for each in self.project.documents()]
        self.sheet = self.sheets[0]

    def rows(self, keys, sheet=0):
        sheet = self.sheets[sheet]
        return [tuple(sheet.value(row, key) for key in keys.split()) for row in sheet.rows()]

    def extras(self):
        rows = self.sheet.rows()
        return {
            each.heading: [self.sheet.value(row, each.key) for row in rows]
            for each in self.sheet.worksheet.layout.extra
        }

    def says(self, *parts):
        return any(all(part in warning for part in parts) for warning in self.warnings)
