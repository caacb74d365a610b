"""One action can treat several causes, in any documents."""

from models.project.record import Record, needs, owner, record


@record("action", shared=True)
class Action(Record):
    text: str = ""
    owner: str = ""
    due: str = ""
    """As it was typed: a date, or "at the next overhaul"."""
    done: bool = False


@record("row_action")
class RowAction(Record):
    """The row's action, owner, due date and status are those of the action."""

    row: str = owner("worksheet_row")
    action: str = needs("action")
