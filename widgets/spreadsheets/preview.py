"""Shows spreadsheets before they come in."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from app.importing.formats.spreadsheet import SUFFIXES
from app.importing.inputs import Imported

__all__ = ["SUFFIXES", "preview"]


def preview(parent: QWidget, paths: Sequence[Path]) -> Imported | None:
    from app.spreadsheets.reading.book import read_book
    from widgets.spreadsheets.dialog import previewed

    return previewed(parent, [partial(read_book, path) for path in paths])
