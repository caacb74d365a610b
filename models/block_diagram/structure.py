"""Walks a block diagram."""

from collections.abc import Iterator

from models.block_diagram.records import Arrangement, BlockDiagram, BlockGroup, BlockUse
from models.project.project import Project, in_order

Part = BlockGroup | BlockUse


def part_of(project: Project, id: str) -> Part:
    return project.find(BlockUse, id) or project.get(BlockGroup, id)


def root_of(project: Project, diagram: BlockDiagram) -> BlockGroup:
    return project.children(BlockGroup, "parent", diagram.id)[0]


def members(project: Project, part: Part) -> list[Part]:
    found: list[Part] = [*project.users(BlockGroup, part.id), *project.users(BlockUse, part.id)]
    return in_order(found)


def parts_from(project: Project, part: Part) -> Iterator[Part]:
    """The part and all that is in it, in reading order."""
    yield part
    for member in members(project, part):
        yield from parts_from(project, member)


def groups_around(project: Project, part: Part) -> list[BlockGroup]:
    parent = project.find(BlockGroup, part.parent)
    return [parent, *groups_around(project, parent)] if parent else []


def must_work(group: BlockGroup, count: int) -> int:
    return {Arrangement.SERIES: count, Arrangement.PARALLEL: 1, Arrangement.VOTING: group.required}[group.arrangement]
