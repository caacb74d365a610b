"""Positions among siblings."""

from collections.abc import Sequence

from app.editing.edit import Edit
from models.project.records import Ordered

_SMALLEST_GAP = 1e-6


def position_at(edit: Edit, siblings: Sequence[Ordered], index: int) -> float:
    """The position for a record inserted before `siblings[index]`, or after the last."""
    if not siblings:
        return 0.0
    if index <= 0:
        return siblings[0].position - 1
    if index >= len(siblings):
        return siblings[-1].position + 1
    above, below = siblings[index - 1].position, siblings[index].position
    if below - above >= _SMALLEST_GAP:
        return (above + below) / 2
    for number, sibling in enumerate(siblings):
        edit.update(sibling, position=float(number))
    return index - 0.5
