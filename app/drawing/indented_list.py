"""Reads and writes a tree as an indented list, as people type one and as Word and Excel copy one."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from app.content.clipboard import text_as_table
from models.notation.numbers import parse_number
from models.project.problems import InputError
from models.project.record import Record
from resources.language import _

MOST_CHARACTERS = 1_000_000
MOST_ENTRIES = 2_000
MOST_LEVELS = 100
_TAB_WIDTH = 4
# The patterns are compiled on first use, since every run of the program imports this module.
# Word's bullets come as letters of its symbol fonts, in the private use area, and as a plain "o".
_BULLET = r"([-*+–—·o§Ø])(?:\t|(?<!o)\s+|\s{2,})|([•◦▪▫■□●○‣⁃➢✓\uf000-\uf0ff])\s*"
_DECIMAL = r"(\d{1,3}(?:\.\d{1,3})+)(?:[.)]\s+|\t)"
# "6.3 kV busbar" starts as "1.2 Pump" does, so this is a numbering only in a list that has a "1.1".
_BARE_DECIMAL = r"(\d{1,3}(?:\.\d{1,3})*)(?:[.)]?\s+)"
_FIRST_BARE_DECIMAL = r"(?:^|[\r\n])[ \t]{0,400}1\.1 "
_COUNTER = r"\(?(\d{1,4}|[ivx]{1,5}|[IVX]{1,5}|[a-zа-я])([.)])\s+|([A-ZА-Я])(\)\s+|\.\t)"
_EXCEL_ERROR = r"#([A-ZА-Я/0]+[!?]|N/A|Н/Д)"
_UNPRINTABLE = "[\x00-\x08\x0e-\x1f\x7f\ufeff\u200b\ud800-\udfff\ufffe\uffff]"


class Entry(NamedTuple):
    depth: int
    text: str
    value: str = ""
    """The number that stood in a cell after the text."""
    original: Record | None = None
    """For a copied branch: the record, whose other fields are copied too."""


class _Row(NamedTuple):
    indent: int
    style: str
    text: str
    value: str = ""
    letter: str = ""
    """Its first character, by which "i." after "h." is told from a Roman one."""


def list_as_text(entries: Iterable[Entry]) -> str:
    rows = ("\t" * each.depth + " ".join(each.text.split()) + (each.value and f"\t{each.value}") for each in entries)
    return "".join(f"{row}\n" for row in rows)


def read_list(text: str) -> list[Entry]:
    """The first entry has depth 0, and none is more than one level deeper than the one before it."""
    if len(text) > MOST_CHARACTERS:
        raise InputError(_("The list is too long: at most {most} characters.").format(most=MOST_CHARACTERS))
    entries: list[Entry] = []
    path: list[_Row] = []
    numbering = _BARE_DECIMAL if re.search(_FIRST_BARE_DECIMAL, text) else _DECIMAL
    tabbed = any(line.startswith("\t") and line.strip() for line in text.splitlines())
    for number, cells in enumerate(text_as_table(re.sub(_UNPRINTABLE, "", text)), 1):
        if error := next((cell for cell in cells if re.fullmatch(_EXCEL_ERROR, cell)), None):
            raise InputError(_("Line {line}: a cell holds the error {error}.").format(line=number, error=error))
        for row in _rows(_without_padding(cells) if tabbed else cells, path, numbering):
            path[_depth(row, path) :] = [row]
            entries.append(Entry(len(path) - 1, row.text, row.value))
            if len(path) > MOST_LEVELS:
                message = _("Line {line}: a pasted list may be at most {most} levels deep.")
                raise InputError(message.format(line=number, most=MOST_LEVELS))
        if len(entries) > MOST_ENTRIES:
            message = _("Line {line}: a pasted list may have at most {most} entries. Paste it in parts.")
            raise InputError(message.format(line=number, most=MOST_ENTRIES))
    if not entries:
        raise InputError(_("There is no text on the clipboard to paste."))
    return entries


def _without_padding(cells: list[str]) -> list[str]:
    """Where tabs give the levels, a stray space or two is no indent."""
    return [cell if cell.startswith(" " * _TAB_WIDTH) else cell.lstrip(" ") for cell in cells]


def _rows(cells: list[str], path: list[_Row], numbering: str) -> list[_Row]:
    """One for a line of a list; several where a table names a branch and its twig in the same row."""
    line = "\t".join(cells).rstrip()
    body = line.lstrip()
    indent = len(line[: len(line) - len(body)].expandtabs(_TAB_WIDTH))
    letter = body.lstrip("(")[:1]
    style, body = _marker(body, path, numbering)
    texts = [(column, " ".join(cell.split())) for column, cell in enumerate(body.split("\t")) if cell.strip()]
    if len(texts) > 1 and not style and texts[0][1].isdecimal():
        style, texts = "1.", [(column - texts[1][0], text) for column, text in texts[1:]]
    rows: list[_Row] = []
    for column, text in texts:
        if rows and is_number(text):
            rows[-1] = rows[-1]._replace(value=rows[-1].value or text)
        else:
            rows.append(_Row(indent + column * _TAB_WIDTH, "" if rows else style, text, letter=letter))
    # A table may repeat the upper levels in every row.
    while len(rows) > 1 and any(rows[0][:3] == above[:3] for above in path):
        del rows[0]
    return rows


def _marker(body: str, path: list[_Row], numbering: str) -> tuple[str, str]:
    """The style of the line's bullet or number, and the line without it."""
    if found := re.match(numbering, body):
        return "1." * (found[1].count(".") + 1), body[found.end() :]
    if found := re.match(_BULLET, body):
        return found[1] or found[2], body[found.end() :]
    if not (found := re.match(_COUNTER, body)):
        return "", body
    count, mark = found[1] or found[3], (found[2] or found[4])[0]
    if count.isdecimal():
        return f"1{mark}", body[found.end() :]
    letter, roman = (f"{each}{mark}" for each in ("ai" if count.islower() else "AI"))
    follows_letter = any(each.style == letter and each.letter == chr(ord(count[0]) - 1) for each in path)
    is_roman = len(count) > 1 or (count in "ivxIVX" and not follows_letter)
    return roman if is_roman else letter, body[found.end() :]


def _depth(row: _Row, path: list[_Row]) -> int:
    """Indents decide. At one indent, a new style of marker opens a level, and a known one returns to its own."""
    outer = [above for above in path if above.indent <= row.indent]
    for depth, above in enumerate(outer):
        if above[:2] == row[:2] or (above.indent == row.indent and not row.style):
            return depth
    return len(outer)


def is_number(text: str) -> bool:
    try:
        parse_number(text)
    except InputError:
        return False
    return True
