"""Changes to a block diagram's groups and blocks."""

from app.editing.edit import Edit
from app.editing.ordering import position_at
from app.fault_tree.names import free_code
from models.block_diagram.records import Arrangement, BlockGroup, BlockUse
from models.block_diagram.structure import Part, groups_around, members, part_of
from models.fault_tree.records import Event, EventModel
from models.project.problems import InputError
from resources.language import _

_DEEPEST = 40


def crosswise(group: BlockGroup) -> Arrangement:
    """What a group inside this one most likely is."""
    return Arrangement.PARALLEL if group.arrangement is Arrangement.SERIES else Arrangement.SERIES


def new_block_event(edit: Edit, group: BlockGroup, label: str = "") -> Event:
    """It is given by a rate, unless the blocks beside it are given by their probabilities."""
    beside = [edit.project.get(Event, use.event) for use in edit.project.users(BlockUse, group.id)]
    model = EventModel.FIXED if beside and all(each.model is EventModel.FIXED for each in beside) else EventModel.RATE
    return edit.add(Event(name=free_code(edit.project, "B"), label=label, model=model))


def add_block(edit: Edit, group: BlockGroup, event: Event, index: int | None = None) -> BlockUse:
    return edit.add(BlockUse(parent=group.id, event=event.id, position=_position(edit, group, index)))


def add_group(edit: Edit, group: BlockGroup, arrangement: Arrangement, index: int | None = None) -> BlockGroup:
    if len(groups_around(edit.project, group)) >= _DEEPEST:
        raise InputError(_("Groups can be nested at most {depth} deep.").format(depth=_DEEPEST))
    return edit.add(BlockGroup(parent=group.id, arrangement=arrangement, position=_position(edit, group, index)))


def wrap(edit: Edit, block: BlockUse, arrangement: Arrangement) -> BlockGroup:
    """A new group in the block's place, with the block in it."""
    parent = edit.project.get(BlockGroup, block.parent)
    group = add_group(edit, parent, arrangement, members(edit.project, parent).index(block))
    edit.update(block, parent=group.id)
    return group


def move(edit: Edit, part: Part, group: BlockGroup, index: int) -> None:
    if part.id in (each.id for each in (group, *groups_around(edit.project, group))):
        raise InputError(_("A group cannot go inside itself."))
    others = [each for each in members(edit.project, group) if each.id != part.id]
    edit.update(part, parent=group.id, position=position_at(edit, others, index))
    if part.parent != group.id:
        _tidy(edit, part.parent)


def remove(edit: Edit, part: Part) -> None:
    if not groups_around(edit.project, part):
        raise InputError(_("The outer group stays. To remove the whole diagram, delete the document."))
    edit.delete(part.id)
    _tidy(edit, part.parent)


def _tidy(edit: Edit, id: str) -> None:
    """A group with no name gives way to the last member that is left in it."""
    group = edit.project.get(BlockGroup, id)
    left = members(edit.project, group)
    if len(left) == 1 and not group.label and groups_around(edit.project, group):
        edit.update(part_of(edit.project, left[0].id), parent=group.parent, position=group.position)
        edit.delete(id)


def _position(edit: Edit, group: BlockGroup, index: int | None) -> float:
    siblings = members(edit.project, group)
    return position_at(edit, siblings, len(siblings) if index is None else index)
