"""A table that the window shows as a matrix, and exports as any other."""

from collections.abc import Sequence
from dataclasses import dataclass

from app.content.blocks import Table


@dataclass(frozen=True)
class Matrix(Table):
    """A table of counts whose cells can be picked. The first column holds the labels of the rows."""

    cell_marks: Sequence[Sequence[tuple[str, ...]]] = ()
    letters: Sequence[Sequence[str]] = ()
    """The rank of each cell, where the form has ranks."""
