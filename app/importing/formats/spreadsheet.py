"""Worksheets from Excel, LibreOffice and text files."""

from collections.abc import Sequence
from pathlib import Path

from app.importing.inputs import Imported
from resources.language import N_

TITLE = N_("Spreadsheets")
SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")


def read(paths: Sequence[Path], encoding: str = "") -> Imported:
    from app.spreadsheets.importer import read_spreadsheets

    return read_spreadsheets(paths, encoding)
