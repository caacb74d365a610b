"""A block diagram's own commands, beside those that every canvas has."""

from functools import partial

from app.block_diagram.conversion import to_fault_tree
from app.block_diagram.editing import add_block
from app.block_diagram.names import ARRANGEMENTS
from app.editing.edit import Edit
from app.kinds.commands import Choice, Command
from models.block_diagram.records import Arrangement, BlockDiagram, BlockGroup, BlockUse
from models.block_diagram.structure import members, root_of
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event
from models.project.problems import Place
from models.project.project import Project
from resources.language import _

_BUTTONS = {
    Arrangement.SERIES: ("mdi6.ray-start-vertex-end", "Ctrl+1"),
    Arrangement.PARALLEL: ("mdi6.view-agenda-outline", "Ctrl+2"),
    Arrangement.VOTING: ("mdi6.vote-outline", "Ctrl+3"),
}


def diagram_commands(project: Project, diagram: BlockDiagram, place: Place) -> list[Command]:
    """They act on the selected group, or on the group that the selected block is in."""
    block = project.find(BlockUse, place.record)
    group = project.find(BlockGroup, block.parent if block else place.record) or root_of(project, diagram)
    commands = [
        Command(
            _(ARRANGEMENTS[arrangement]),
            partial(_arrange, group, arrangement),
            icon=icon,
            shortcut=shortcut,
            menu=_("Arrangement"),
            checked=group.arrangement is arrangement,
        )
        for arrangement, (icon, shortcut) in _BUTTONS.items()
    ]

    def use(event: Event, edit: Edit) -> Place:
        index = members(project, group).index(block) + 1 if block else None
        return Place(diagram.id, add_block(edit, group, event, index).id)

    def existing() -> list[Choice]:
        events = sorted(project.all(Event), key=lambda event: (len(event.name), event.name))
        return [Choice(title_of(event), partial(use, event)) for event in events]

    return [
        *commands,
        Command(_("Use an existing block or event…"), choices=existing, icon="mdi6.link-variant", shortcut="Ctrl+U"),
        Command(
            _("Convert to a fault tree"),
            lambda edit: Place(to_fault_tree(edit, diagram).id),
            icon="mdi6.sitemap-outline",
            caption=_("To a fault tree"),
        ),
    ]


def _arrange(group: BlockGroup, arrangement: Arrangement, edit: Edit) -> None:
    edit.update(group, arrangement=arrangement)
