"""A bow-tie's own commands."""

from collections.abc import Callable
from functools import partial

from app.bow_tie import editing
from app.editing.edit import Edit
from app.kinds.commands import Choice, Command
from models.bow_tie.lines import Head, barriers_on
from models.bow_tie.records import Barrier, BowTie, Placement
from models.project.problems import Place
from models.project.project import Project
from models.project.record import Record
from resources.language import _


def bow_tie_commands(project: Project, bow_tie: BowTie, place: Place) -> list[Command]:
    record = project.find(Record, place.record)
    placement = record if isinstance(record, Placement) else None
    line = placement.line if placement else record.id if isinstance(record, Head) else ""

    def adding(label: str, add: Callable[[Edit], Record], icon: str, keys: str, enabled: bool = True) -> Command:
        def run(edit: Edit) -> Place:
            return Place(bow_tie.id, add(edit).id)

        return Command(label, run, icon=icon, shortcut=keys, enabled=enabled, then_rename=True)

    def add_factor(edit: Edit) -> Record:
        return editing.add_factor(edit, project.get(Placement, place.record))

    def add_activity(edit: Edit) -> Record:
        return edit.update(editing.add_activity(edit, bow_tie.id), barriers=(placement.barrier,) if placement else ())

    def switch_legend(edit: Edit) -> None:
        edit.update(bow_tie, numbered=not bow_tie.numbered)

    add_threat, add_consequence = (
        partial(add, bow_tie=bow_tie.id) for add in (editing.add_threat, editing.add_consequence)
    )
    return [
        adding(_("Add a threat"), add_threat, "mdi6.flash-outline", "Ctrl+1"),
        adding(_("Add a consequence"), add_consequence, "mdi6.fire", "Ctrl+2"),
        adding(
            _("Add a barrier"), partial(editing.place_barrier, line=line), "mdi6.shield-outline", "Ctrl+3", bool(line)
        ),
        adding(_("Add an escalation factor"), add_factor, "mdi6.trending-up", "Ctrl+4", bool(placement)),
        adding(_("Add a supporting activity"), add_activity, "mdi6.account-wrench-outline", "Ctrl+5"),
        Command(
            _("Use an existing barrier…"),
            choices=partial(_existing, project, bow_tie, line),
            shortcut="Ctrl+U",
            enabled=bool(line),
        ),
        Command(_("Barriers by number"), switch_legend, icon="mdi6.format-list-numbered", checked=bow_tie.numbered),
    ]


def _existing(project: Project, bow_tie: BowTie, line: str) -> list[Choice]:
    def use(barrier: Barrier, edit: Edit) -> Place:
        return Place(bow_tie.id, editing.place_barrier(edit, line, barrier=barrier.id).id)

    others = [each for each in project.all(Barrier) if each.name and each not in barriers_on(project, line)]
    return [Choice(each.name, partial(use, each)) for each in sorted(others, key=lambda each: each.name)]
