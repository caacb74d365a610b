"""Creates, renames and deletes parameters."""

from typing import Any

from app.editing.edit import Edit
from app.editing.holding import documents_holding
from app.quantification.editing import FORMULA_FIELDS, set_values
from models.fault_tree.expressions import Value, parameter_names, renamed
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event, Parameter, Quantified
from models.notation.numbers import parse_number
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _


def unused_name(project: Project, cls: type[Quantified], stem: str) -> str:
    taken = {each.name for each in project.all(cls)}
    return next(name for number in range(1, len(taken) + 2) if (name := f"{stem}{number}") not in taken)


def checked_name(project: Project, record: Quantified, name: str) -> str:
    name = " ".join(name.split())
    if not name:
        raise InputError(_("the name cannot be blank"))
    if any(other.name == name and other.id != record.id for other in project.all(type(record))):
        raise InputError(_("the name “{name}” is taken").format(name=name))
    return name


def new_parameter(edit: Edit, value: Value | None = None, stem: str = "p") -> Parameter:
    return set_values(edit, edit.add(Parameter(name=unused_name(edit.project, Parameter, stem))), value=value)


def rename_parameter(edit: Edit, record: Parameter, name: str) -> None:
    name, old = checked_name(edit.project, record, name), edit.project.get(Parameter, record.id).name
    if "]" in name or _is_number(name):
        raise InputError(_("a parameter's name cannot be a number or contain “]”"))
    edit.update(record, name=name)
    for user in edit.project.users(Quantified, record.id):
        edit.update(user, **_rewritten(user, old, name))


def _is_number(text: str) -> bool:
    try:
        parse_number(text)
    except InputError:
        return False
    return True


def delete_parameter(edit: Edit, record: Parameter) -> None:
    """The numbers that used it become unknown."""
    for user in edit.project.users(Quantified, record.id):
        set_values(edit, user, **_rewritten(user, record.name, None))
    edit.delete(record.id)


def _rewritten(user: Quantified, old: str, new: str | None) -> dict[str, Any]:
    def rewrite(value: Value | None) -> Value | None:
        if value is None or old not in parameter_names(value):
            return value
        return None if new is None else renamed(value, {old: new})

    held = {name: getattr(user, name) for name in FORMULA_FIELDS if hasattr(user, name)}
    return {
        name: tuple(map(rewrite, each)) if isinstance(each, tuple) else rewrite(each) for name, each in held.items()
    }


def uses_of(project: Project, record: Quantified) -> list[str]:
    """The events, groups, parameters and documents that use a parameter; the members of a group."""
    users = project.users(Quantified, record.id)
    linked = [user.id for user in project.iter_users(record.id) if not isinstance(user, Quantified)]
    names = sorted(title_of(user) if isinstance(user, Event) else user.name for user in users)
    return names + [document.name for document in documents_holding(project, linked)]
