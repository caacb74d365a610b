"""Builds branches from an indented list, or from a copy of other branches."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from app.editing.edit import Edit
from app.event_tree.editing import add_branch, column_index, set_transfer
from app.event_tree.outcomes import name_outcome
from models.event_tree.paths import branches_from, conditions_of, fork_of
from models.event_tree.records import Basis, Branch, EventTree, FunctionalEvent
from models.notation.numbers import parse_number
from models.project.problems import InputError
from models.project.project import Project
from models.project.record import new_id
from models.risk_matrix.records import Outcome
from resources.language import _

if TYPE_CHECKING:
    from app.drawing.indented_list import Entry


def add_listed_branches(edit: Edit, parent: Branch, entries: "Sequence[Entry]") -> Branch:
    """Entries of one parent are a fork; an only entry with nothing under it names the outcome."""
    path, added = [parent], []
    for at, entry in enumerate(entries):
        above = edit.project.get(Branch, path[entry.depth].id)
        fork = fork_of(edit.project, above.id)
        if not fork and (at + 1 == len(entries) or entries[at + 1].depth < entry.depth):
            outcome = name_outcome(edit, above, entry.text)
            if entry.value:
                edit.update(outcome, damage=parse_number(entry.value))
            continue
        probability = parse_number(entry.value) if entry.value else None
        added.append(edit.update(add_branch(edit, above, len(fork)), state=entry.text, probability=probability))
        path[entry.depth + 1 :] = added[-1:]
    for id in {branch.parent for branch in added}:
        fork = fork_of(edit.project, id)
        blank = [each for each in fork if each.basis is Basis.NUMBER and each.probability is None]
        if len(blank) == 1 < len(fork) and all(each.basis is not Basis.REST for each in fork):
            edit.update(blank[0], basis=Basis.REST)
    return added[0] if added else parent


def add_copied_branch(edit: Edit, target: Branch, source_project: Project, source: Branch, *, whole: bool) -> Branch:
    """A fork gets the copy as one more branch. A path that ends goes on as the copied one did."""
    if fork := fork_of(edit.project, target.id):
        if not whole or source.column is None:
            raise InputError(_("Paste this at the end of a path."))
        target = add_branch(edit, target, len(fork))
        _copy_state(edit, source_project, source, target)
    copies = {source.id: target}
    for branch in branches_from(source_project, source):
        if branch.id != source.id:
            parent = copies[branch.parent]
            column = _same_column(edit.project, branch, parent)
            copies[branch.id] = add_branch(edit, parent, len(fork_of(edit.project, parent.id)), column)
            _copy_state(edit, source_project, branch, copies[branch.id])
        _copy_end(edit, source_project, branch, copies[branch.id])
    return target


def _same_column(project: Project, original: Branch, parent: Branch) -> str | None:
    """The original's own column, if this tree has it further right."""
    column = project.find(FunctionalEvent, original.column)
    fits = column and column.tree == parent.tree and column_index(project, original) > column_index(project, parent)
    return original.column if fits else None


def _copy_state(edit: Edit, source: Project, original: Branch, copy: Branch) -> None:
    """A link that this project cannot follow is left lost, and so unknown."""

    def known(logic: str | None) -> str | None:
        return logic if logic in edit.project else None

    edit.update(copy, state=original.state, basis=original.basis, probability=original.probability)
    edit.update(copy, logic=known(original.logic))
    for condition in conditions_of(source, original.id):
        edit.add(replace(condition, id=new_id(), branch=copy.id, logic=known(condition.logic)))


def _copy_end(edit: Edit, source: Project, original: Branch, copy: Branch) -> None:
    outcome = source.find(Outcome, original.outcome)
    if target := edit.project.find(EventTree, original.transfer):
        set_transfer(edit, copy, target)
    elif original.transfer:
        edit.update(copy, outcome=None, transfer=None)
    elif outcome and outcome.name:
        category = outcome.category if outcome.category in edit.project else None
        kept = edit.project.find(Outcome, outcome.id) or edit.add(replace(outcome, category=category))
        edit.update(copy, outcome=kept.id, transfer=None)
