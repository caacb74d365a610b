"""An event tree's own commands."""

from functools import partial

from app.editing.edit import Edit
from app.editing.ordering import position_at
from app.event_tree import editing
from app.kinds.commands import Choice, Command
from models.event_tree.paths import columns_of, conditions_of, fork_of
from models.event_tree.records import Branch, Condition, EventTree, FunctionalEvent
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event, EventType
from models.project.problems import Place
from models.project.project import Project
from resources.language import _


def tree_commands(project: Project, tree: EventTree, place: Place) -> list[Command]:
    branch = project.find(Branch, place.parent or place.record)
    movable = bool(project.find(FunctionalEvent, place.record) or (branch and branch.column))
    return [
        Command(
            _("Add a functional event"),
            partial(_add_column, place),
            icon="mdi6.table-column-plus-after",
            shortcut="Ctrl+1",
            then_rename=True,
        ),
        Command(
            _("Move one column left"),
            partial(_shift, place, -1),
            icon="mdi6.arrow-collapse-left",
            shortcut="Ctrl+Shift+Left",
            enabled=movable,
        ),
        Command(
            _("Move one column right"),
            partial(_shift, place, 1),
            icon="mdi6.arrow-collapse-right",
            shortcut="Ctrl+Shift+Right",
            enabled=movable,
        ),
        Command(
            _("Go on in another event tree…"),
            choices=partial(_transfers, project, tree, branch),
            enabled=bool(branch and not fork_of(project, branch.id)),
        ),
        Command(_("Set a house event…"), choices=partial(_house_events, project, branch), enabled=bool(branch)),
    ]


def _add_column(place: Place, edit: Edit) -> Place:
    """After the selected heading, or last."""
    ids = [column.id for column in columns_of(edit.project, place.document)]
    index = ids.index(place.record) + 1 if place.record in ids else len(ids)
    return Place(place.document, editing.add_column(edit, place.document, index).id)


def _shift(place: Place, step: int, edit: Edit) -> Place:
    if column := edit.project.find(FunctionalEvent, place.record):
        editing.move_column(edit, column, columns_of(edit.project, column.tree).index(column) + step)
    else:
        branch = edit.project.get(Branch, place.parent or place.record)
        editing.move_fork(edit, branch, editing.column_index(edit.project, branch) + step)
    return place


def _transfers(project: Project, tree: EventTree, branch: Branch | None) -> list[Choice]:
    def transfer(target: EventTree, edit: Edit) -> Place:
        assert branch
        editing.set_transfer(edit, branch, target)
        return Place(tree.id, target.id, parent=branch.id)

    others = [each for each in project.documents() if isinstance(each, EventTree) and each.id != tree.id]
    return [Choice(each.name, partial(transfer, each)) for each in others]


def _house_events(project: Project, branch: Branch | None) -> list[Choice]:
    def add(house: Event, edit: Edit) -> None:
        assert branch
        others = conditions_of(project, branch.id)
        position = position_at(edit, others, len(others))
        edit.add(Condition(branch=branch.id, logic=house.id, state=not house.occurs, position=position))

    houses = sorted((each for each in project.all(Event) if each.type is EventType.HOUSE), key=title_of)
    return [Choice(title_of(each), partial(add, each)) for each in houses]
