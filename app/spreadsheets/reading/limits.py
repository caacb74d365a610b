"""How much one file may hold. Each limit is far above real use; past it a file is refused at once."""

from models.notation.numbers import format_number
from models.project.problems import InputError
from resources.language import _

MEGABYTE = 2**20
FILE_BYTES = 50 * MEGABYTE
UNPACKED_BYTES = 150 * MEGABYTE
SHEETS = 1_000
ROWS = 100_000
COLUMNS = 500
CELLS = 1_500_000
ELEMENTS = 4_000_000
NESTING = 100


def check_bytes(size: int, limit: int) -> None:
    if size > limit:
        raise InputError(_("it holds more than {limit} MB of data, which is the limit").format(limit=limit // MEGABYTE))


def check_cells(count: int, limit: int = CELLS) -> None:
    if count > limit:
        raise InputError(_("it has more than {limit} cells, which is the limit").format(limit=format_number(CELLS)))


def check_rows(count: int) -> None:
    if count > ROWS:
        raise InputError(_("it has more than {limit} rows, which is the limit").format(limit=format_number(ROWS)))


def check_columns(count: int) -> None:
    if count > COLUMNS:
        raise InputError(_("it has more than {limit} columns, which is the limit").format(limit=COLUMNS))


def check_sheets(count: int) -> None:
    if count > SHEETS:
        raise InputError(_("it has more than {limit} sheets, which is the limit").format(limit=SHEETS))
