"""Changes to a tree of factors."""

from dataclasses import replace
from typing import Any

from app.editing.edit import Edit
from app.editing.ordering import position_at
from engine.causes.shares import known_sum, sound_share
from models.causes.records import Factor
from models.causes.tree import lineage
from models.project.problems import InputError
from models.project.project import Project
from models.project.record import new_id
from resources.language import _, pgettext


def unnamed_problem() -> str:
    return pgettext("cause diagram", "Problem")


def is_unnamed(problem: str) -> bool:
    return problem in ("", unnamed_problem())


def add_factor(edit: Edit, parent: str, index: int | None = None, **values: Any) -> Factor:
    siblings = edit.project.children(Factor, "parent", parent)
    position = position_at(edit, siblings, len(siblings) if index is None else index)
    return edit.add(Factor(parent=parent, position=position, **values))


def move_factor(edit: Edit, factor: Factor, parent: Factor, index: int) -> None:
    if any(above.id == factor.id for above in lineage(edit.project, parent)):
        raise InputError(_("A branch cannot be moved under itself."))
    siblings = [each for each in edit.project.children(Factor, "parent", parent.id) if each.id != factor.id]
    edit.update(factor, parent=parent.id, position=position_at(edit, siblings, index))


def copy_branch(edit: Edit, source: Project, top: Factor, parent: str) -> dict[str, Factor]:
    """The copies by their originals' ids. They share the originals' actions."""
    originals = [top]
    for original in originals:
        originals += source.children(Factor, "parent", original.id)
    siblings = edit.project.children(Factor, "parent", parent)
    last = position_at(edit, siblings, len(siblings))
    copies: dict[str, Factor] = {}
    for original in originals:
        # After a cut, or from another project, the action is only in the source.
        if original.action and original.action not in edit.project:
            edit.add(source[original.action])
        above, position = (parent, last) if original is top else (copies[original.parent].id, original.position)
        cause = original.cause if original.cause in edit.project else None
        copies[original.id] = edit.add(replace(original, id=new_id(), parent=above, position=position, cause=cause))
    return copies


def share_the_rest(edit: Edit, parent: str) -> None:
    """Gives the children without a share equal parts of what the others leave."""
    children = edit.project.children(Factor, "parent", parent)
    blank = [child for child in children if child.share is None]
    rest = round(1 - (known_sum(map(sound_share, children)) or 0), 12)
    if rest < 0:
        raise InputError(_("The other shares already add up to more than 1."))
    for child in blank:
        edit.update(child, share=rest / len(blank))
