"""Pastes a range from Excel: matched to events by its first column, or else cell for cell."""

import re
from collections import Counter
from collections.abc import Sequence

from app.drawing.indented_list import is_number
from app.editing.edit import Edit
from app.event_table.columns import COLUMNS, Column, enter
from models.fault_tree.records import Event
from models.project.problems import InputError
from models.project.project import Project
from resources.language import LANGUAGES, _, in_language

Rows = Sequence[Sequence[str]]

_CODE, _DESCRIPTION = 0, 1
_MOST_NAMED = 8
_TITLE_ROWS = 5
_HEADINGS = {
    "name": r"code|id|код|обозначение",
    "label": r"description|name|event|описание|наименование|событие",
    "probability": r"probability|вероятность( отказа)?|p|q",
    "rate": r"((failure )?rate|интенсивность( отказов)?)( λ)?|λ|lambda",
    "source": r"(data )?source|источник( данных)?",
}
_PER_HOUR = r"(1/|per |в )?(h|hr|hour|ч|час)(\^?-1|⁻¹)?\.?"


def paste(edit: Edit, rows: Rows, ids: Sequence[str], columns: Sequence[int], following: Sequence[str]) -> str:
    """`ids` and `columns` are the selection; `following` is the table's rows from the first selected one down.

    Returns what the user should know of how it went.
    """
    if not any(cell.strip() for row in rows for cell in row):
        raise InputError(_("There is no text on the clipboard to paste."))
    if len(rows) == len(rows[0]) == 1:
        for id in ids:
            for at in columns:
                enter(edit, id, COLUMNS[at], rows[0][0])
        return ""
    keys, first, rows = _keys(edit.project), min(columns), _codes_first(rows)
    known = [keys[key] for row in rows if (key := _key(row[0])) in keys]
    headed = any(_is_code_heading(row[0]) for row in rows[:_TITLE_ROWS])
    if max(map(len, rows)) > 1 and known and (headed or first > _DESCRIPTION or 2 * len(known) >= len(rows) - 1):
        return _paste_matched(edit, rows, keys, max(first, known[0][1] + 1))
    if headed:
        raise InputError(_("The codes in the range are not those of this project's events."))
    if len(rows) > len(following) or first + max(map(len, rows)) > len(COLUMNS):
        raise InputError(_("The range does not fit below and to the right of the selected cell."))
    for id, row in zip(following, rows, strict=False):
        for column, text in zip(COLUMNS[first:], row, strict=False):
            enter(edit, id, column, text)
    return ""


def _is_code_heading(text: str) -> bool:
    return bool(re.fullmatch(_HEADINGS["name"], _key(text)))


def _codes_first(rows: Rows) -> Rows:
    """Under a row of headings, the codes may stand in any column."""
    at = next((at for row in rows[:_TITLE_ROWS] for at, text in enumerate(row) if _is_code_heading(text)), 0)
    return [[row[at], *row[:at], *row[at + 1 :]] if at < len(row) else row for row in rows]


def _key(text: str) -> str:
    return " ".join(text.split()).casefold().lstrip("\ufeff")


def _keys(project: Project) -> dict[str, tuple[str, int]]:
    """Each code and description that names one event alone: that event, and the column where it stands."""
    keys: dict[str, tuple[str, int]] = {}
    for column, field in ((_DESCRIPTION, "label"), (_CODE, "name")):
        pairs = [(_key(getattr(event, field)), event.id) for event in project.all(Event)]
        counts = Counter(key for key, _id in pairs)
        keys |= {key: (id, column) for key, id in pairs if key and counts[key] == 1}
    return keys


def _paste_matched(edit: Edit, rows: Rows, keys: dict[str, tuple[str, int]], first: int) -> str:
    rows = [row for row in rows if any(cell.strip() for cell in row)]
    start = next(at for at, row in enumerate(rows) if _key(row[0]) in keys)
    header = next((row for row in rows[:start] if any(map(_column_named, row[1:]))), None)
    columns = [_column_named(text) for text in header[1:]] if header else COLUMNS[first:]
    skipped = [text for text in (header or [""])[1:] if text.strip() and not _column_named(text)]
    done: dict[str, Sequence[str]] = {}
    for row in rows[rows.index(header) + 1 if header else 0 :]:
        if _key(row[0]) not in keys:
            skipped.append(row[0])
            continue
        id = keys[_key(row[0])][0]
        if done.setdefault(id, row[1:]) != row[1:]:
            raise InputError(_("“{text}” stands twice in the range, with different values.").format(text=row[0]))
        for column, text in zip(columns, row[1:], strict=False):
            if column and not header and column.key == "label" and is_number(text):
                raise InputError(_("Select a cell in the column that these numbers belong to, and paste again."))
            if column and not column.calculated and text.strip():
                enter(edit, id, column, text)
    report = _("Events matched by code or description: {count}.").format(count=len(done))
    names = ", ".join([*skipped[:_MOST_NAMED], *(["…"] if skipped[_MOST_NAMED:] else [])])
    return f"{report} {_('Not recognised, and left out: {names}').format(names=names)}" if skipped else report


def _column_named(heading: str) -> Column | None:
    """Refuses a heading with another unit or a multiplier, which would make every number wrong."""
    text = _key(heading)
    for code in LANGUAGES:
        with in_language(code):
            if column := next((each for each in COLUMNS if _(each.heading).casefold() == text), None):
                return column
    for column in (each for each in COLUMNS if each.key in _HEADINGS):
        if not (found := re.fullmatch(rf"(?:{_HEADINGS[column.key]})(?P<unit>\W.*)?", text)):
            continue
        unit = (found["unit"] or "").strip(" ,()[]")
        if not unit or (column.key == "rate" and re.fullmatch(_PER_HOUR, unit)):
            return column
        if column.numeric:
            message = _("“{heading}”: rates must be per hour and probabilities from 0 to 1, with no multiplier.")
            raise InputError(message.format(heading=heading.strip()))
    return None
