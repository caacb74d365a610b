"""A file's sheets as plain rows of cells, for data that is not a worksheet."""

from pathlib import Path
from typing import NamedTuple

from app.spreadsheets.reading import limits
from app.spreadsheets.reading.book import read_book
from app.spreadsheets.reading.page import Page, text_of
from models.project.problems import InputError


class PlainTable(NamedTuple):
    name: str
    rows: list[list[str | float]]
    """All of one length, without empty rows and columns. A blank is ""; in a text file, numbers are text too."""


def read_tables(path: Path) -> list[PlainTable]:
    """Every visible sheet that holds anything."""
    pages = read_book(path).pages
    try:
        return [_plain(page) for page in pages if page.rows and not page.hidden]
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _plain(page: Page) -> PlainTable:
    columns = sorted({column for cells in page.rows.values() for column in cells})
    limits.check_cells(len(columns) * len(page.rows))
    rows = ([cells.get(column) for column in columns] for cells in page.rows.values())
    return PlainTable(
        page.name, [[float(cell) if isinstance(cell, float) else text_of(cell).strip() for cell in row] for row in rows]
    )
