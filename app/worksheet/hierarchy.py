"""Finds and makes the shared entities that rows stand under."""

from collections.abc import Sequence

from models.project.project import Project
from models.system.records import Cause, FailureMode, Function, FunctionalFailure, Item
from models.worksheet.forms import Level

LEVELS = list(Level)
PARENT_LEVEL = {
    Level.FUNCTION: Level.ITEM,
    Level.FAILURE: Level.FUNCTION,
    Level.MODE: Level.FUNCTION,
    Level.CAUSE: Level.MODE,
}
"""Each value is also the entity's field for its parent."""

Entity = Item | Function | FunctionalFailure | FailureMode | Cause
_CLASSES: dict[Level, type[Entity]] = dict(
    zip(LEVELS, (Item, Function, FunctionalFailure, FailureMode, Cause), strict=True)
)


def outside(level: Level | None) -> list[Level]:
    """The levels that hold this one. None is the row itself, which all of them hold."""
    return LEVELS[: LEVELS.index(level)] if level else LEVELS


def entity_class(level: Level) -> type[Entity]:
    return _CLASSES[level]


def new_entity(level: Level, parent: str | None, name: str = "") -> Entity:
    make: type = _CLASSES[level]
    made: Entity = make(name=name, **{PARENT_LEVEL.get(level, "parent"): parent})
    return made


def parent_of(entity: Entity) -> str | None:
    return next((target for _reference, target in entity.targets()), None)


def entities_under(project: Project, level: Level, parent: str | None) -> Sequence[Entity]:
    if parent is None:
        return [item for item in project.all(Item) if item.parent is None]
    return project.users(_CLASSES[level], parent)


def modes_of(project: Project, item: str) -> list[FailureMode]:
    return [mode for function in project.users(Function, item) for mode in project.users(FailureMode, function.id)]
