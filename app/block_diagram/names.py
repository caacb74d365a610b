"""What groups and blocks are called."""

import re

from models.block_diagram.records import Arrangement, BlockGroup, BlockUse
from models.block_diagram.structure import Part, members
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event
from models.project.project import Project
from resources.language import LANGUAGES, N_, _, in_language

ARRANGEMENTS = {
    Arrangement.SERIES: N_("In series"),
    Arrangement.PARALLEL: N_("In parallel"),
    Arrangement.VOTING: N_("k of n must work"),
}


def arrangement_text(project: Project, group: BlockGroup) -> str:
    if group.arrangement is Arrangement.VOTING:
        return _("{required} of {count}").format(required=group.required, count=len(members(project, group)))
    return _(ARRANGEMENTS[group.arrangement])


def part_title(project: Project, part: Part) -> str:
    if isinstance(part, BlockUse):
        return title_of(project.get(Event, part.event))
    return ": ".join(
        filter(
            None,
            [part.label, arrangement_text(project, part).lower() if part.label else arrangement_text(project, part)],
        )
    )


def read_group_title(text: str) -> tuple[str, Arrangement | None, int]:
    """The reverse of `part_title`, in any language: the label, the arrangement if it is named, and k."""
    label, _colon, ending = (each.strip() for each in text.rpartition(":"))
    if vote := re.fullmatch(r"(\d{1,6}) ?(?:of|из|/) ?\d+", ending):
        return label, Arrangement.VOTING, int(vote[1])
    for code in LANGUAGES:
        with in_language(code):
            for arrangement, name in ARRANGEMENTS.items():
                if ending.casefold() in (arrangement, _(name).casefold()):
                    return label, arrangement, 2
    return text, None, 2
