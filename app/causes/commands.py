"""A cause diagram's own commands, beside those that every canvas has."""

from functools import partial

from app.causes.actions import action_choices
from app.causes.converting import open_as_whys, to_cause_tree, to_ishikawa
from app.causes.editing import share_the_rest
from app.causes.to_fmea import fmea_commands
from app.editing.edit import Edit
from app.kinds.commands import Command
from models.causes.records import CauseDiagram, CauseTree, Factor, FiveWhys, Ishikawa
from models.causes.tree import diagram_of
from models.project.problems import Place
from models.project.project import Project
from resources.language import _


def diagram_commands(project: Project, diagram: CauseDiagram, place: Place) -> list[Command]:
    # Without a selection the commands for a cause are still listed, and need something to be about.
    factor = project.find(Factor, place.record) or project.children(Factor, "parent", diagram.id)[0]
    is_cause = factor.parent != diagram.id

    def toggle_key(edit: Edit) -> None:
        edit.update(factor, key=not factor.key)

    commands = [
        Command(
            _("Key cause"),
            toggle_key,
            icon="mdi6.star-outline",
            shortcut="Ctrl+K",
            enabled=is_cause,
            checked=factor.key,
        ),
        Command(_("Use an existing action…"), choices=partial(action_choices, project, factor), enabled=is_cause),
    ]
    if isinstance(diagram, CauseTree):
        siblings = project.children(Factor, "parent", factor.parent)
        some_blank = is_cause and any(each.share is None for each in siblings)
        share = partial(share_the_rest, parent=factor.parent)
        commands.append(Command(_("Share the rest equally"), share, icon="mdi6.equal-box", enabled=some_blank))
    if isinstance(diagram, FiveWhys):
        commands.append(_back_to_origin(project, diagram))
    else:
        whys = partial(open_as_whys, diagram=diagram, factor=factor)
        commands.append(
            Command(
                _("Open as five whys"), whys, icon="mdi6.help-box-outline", shortcut="Ctrl+5", caption=_("Five whys")
            )
        )
    if not isinstance(diagram, CauseTree):
        convert = partial(to_cause_tree, diagram=diagram)
        commands.append(Command(_("Convert to a cause tree"), convert, icon="mdi6.file-tree-outline"))
    if not isinstance(diagram, Ishikawa):
        convert = partial(to_ishikawa, diagram=diagram)
        commands.append(Command(_("Convert to an Ishikawa diagram"), convert, icon="mdi6.fish"))
    return [*commands, *fmea_commands(project, diagram, factor)]


def _back_to_origin(project: Project, whys: FiveWhys) -> Command:
    origin = project.find(Factor, whys.origin)
    place = Place(diagram_of(project, origin).id, origin.id) if origin else None
    return Command(_("Go to the cause that it came from"), lambda _edit: place, enabled=place is not None)
