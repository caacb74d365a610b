"""A factor's action: made when something is first typed for it, and dropped when all is cleared."""

from functools import partial
from typing import Any

from app.actions.following import rows_showing
from app.content.blocks import Cell, Heading
from app.editing.edit import Edit
from app.kinds.commands import Choice
from app.kinds.fields import Field, Input, flag_field, text_field
from models.actions.records import Action
from models.causes.records import Factor
from models.project.project import Project
from models.worksheet.records import Worksheet
from resources.language import _, pgettext


def action_of(project: Project, factor: Factor) -> Action | None:
    return project.find(Action, factor.action)


def set_action(edit: Edit, factor: Factor, text: str, **details: str) -> None:
    """Blank text lets go of the action, which stays with any other cause or row that has it."""
    action = action_of(edit.project, edit.project.get(Factor, factor.id))
    if not text.strip():
        edit.update(factor, action=None)
    else:
        edit.update(factor, action=edit.update(action or edit.add(Action()), text=text.strip(), **details).id)


def action_field(project: Project, factor: Factor, label: str) -> Field:
    action = action_of(project, factor)
    return Field(
        "action", label, action.text if action else "", lambda edit, text: set_action(edit, factor, text), Input.TEXT
    )


def action_fields(project: Project, factor: Factor, label: str) -> list[Field]:
    fields = [action_field(project, factor, label)]
    if action := action_of(project, factor):
        fields += [text_field(action, "owner", _("Responsible")), text_field(action, "due", _("Due"))]
        fields.append(flag_field(action, "done", pgettext("action", "Done")))
        if others := sorted({each.text for each in project.users(Factor, action.id)} - {factor.text}):
            fields.append(Field("treats", _("It also treats"), "\n".join(others)))
        if names := sorted({project.get(Worksheet, row.worksheet).name for row in rows_showing(project, action.id)}):
            fields.append(Field("shown", _("It is shared with"), "\n".join(names)))
    return fields


def action_choices(project: Project, factor: Factor) -> list[Choice]:
    def use(action: Action, edit: Edit) -> None:
        edit.update(factor, action=action.id)

    actions = sorted(project.all(Action), key=lambda action: action.text.casefold())
    return [Choice(action_summary(action), partial(use, action)) for action in actions if action.id != factor.action]


def action_summary(action: Action | None) -> str:
    if action is None:
        return ""
    details = ", ".join(filter(None, [action.owner, action.due, _("done") if action.done else ""]))
    return f"{action.text} ({details})" if details else action.text


def action_headings(title: str) -> list[Heading]:
    return [
        Heading(title, 45),
        Heading(_("Responsible"), 20),
        Heading(_("Due")),
        Heading(pgettext("action", "Done"), 12),
    ]


def action_cells(action: Action | None) -> list[Cell]:
    shown = action or Action()
    return [Cell(shown.text), Cell(shown.owner), Cell(shown.due), Cell(_("yes") if shown.done else "")]


def action_entry(action: Action | None) -> dict[str, Any] | None:
    return {name: getattr(action, name) for name in ("text", "owner", "due", "done")} if action else None
