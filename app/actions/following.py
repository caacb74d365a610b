"""A worksheet row that shows a shared action is kept equal to it, both ways, in the same undo step."""

from collections.abc import Mapping
from typing import Any

from app.editing.edit import Edit
from models.actions.records import Action, RowAction
from models.notation.dates import format_date, parse_date
from models.project.project import Project
from models.project.record import Record
from models.worksheet.records import Row

_DONE, _OPEN = "done", "open"


def rows_showing(project: Project, action: str | None) -> list[Row]:
    return [project.get(Row, tie.row) for tie in project.users(RowAction, action or "")]


def show_in_row(edit: Edit, action: Action, row: Row) -> None:
    """An owner or a date that only the row has is not lost: the action takes it."""
    own = _read(row)
    own["done"] = own["done"] and own["text"] == action.text
    action = edit.update(action, **{name: value for name, value in own.items() if not getattr(action, name)})
    for tie in edit.project.users(RowAction, row.id):
        edit.delete(tie.id)
    edit.add(RowAction(row=row.id, action=action.id))
    _write(edit, action, row)


def follow(edit: Edit, before: Mapping[str, Record | None]) -> None:
    project, changed = edit.project, set()
    for tie in project.all(RowAction):
        was = before.get(tie.row)
        if tie.id not in before and isinstance(was, Row) and _take_from_row(edit, tie, was):
            changed.add(tie.action)
    for tie in project.all(RowAction):
        if tie.action in changed or tie.action in before:
            _write(edit, project.get(Action, tie.action), project.get(Row, tie.row))


def _take_from_row(edit: Edit, tie: RowAction, was: Row) -> bool:
    """A row lets go of its action when the text is cleared, or gives way to another failure mode's in a move."""
    row = edit.project.get(Row, tie.row)
    old, new = _read(was), _read(row)
    if not new["text"] or (new["text"] != old["text"] and row.mode != was.mode):
        edit.delete(tie.id)
        return False
    typed = {name: value for name, value in new.items() if value != old[name]}
    edit.update(edit.project.get(Action, tie.action), **typed)
    return bool(typed)


def _read(row: Row) -> dict[str, Any]:
    """The row's cells as the fields of an action."""
    text, owner, due = (str(row.cells.get(key, "")) for key in ("action", "owner", "due_date"))
    day = parse_date(due)
    return {
        "text": text,
        "owner": owner,
        "due": format_date(day) if day else due,
        "done": row.cells.get("status") == _DONE,
    }


def _write(edit: Edit, action: Action, row: Row) -> None:
    """An action is only done or not, so a status such as "in progress" stays until it is done."""
    day, status = parse_date(action.due), row.cells.get("status", "")
    cells = {
        **row.cells,
        "action": action.text,
        "owner": action.owner,
        "due_date": day.isoformat() if day else action.due,
        "status": _DONE if action.done else _OPEN if status == _DONE else status,
    }
    edit.update(row, cells={key: value for key, value in cells.items() if value != ""})
