"""One action can treat several causes, in any documents."""

from models.project.record import Record, record


@record("action", shared=True)
class Action(Record):
    text: str = ""
    owner: str = ""
    due: str = ""
    """As it was typed: a date, or "at the next overhaul"."""
    done: bool = False
