"""Splits a bow-tie that is too large for a page: threats first, then consequences, the top event on every sheet."""

from app.bow_tie.faces import TIGHT, Faces
from app.bow_tie.layout import lay_out, lay_out_lines
from app.drawing.shapes import Drawing
from app.drawing.sheets import CAPTION_HEIGHT, captioned, least_scale
from engine.bow_tie.analysis import Frequencies
from models.bow_tie.lines import Head, consequences_of, threats_of
from models.bow_tie.records import BowTie
from models.project.project import Project
from resources.language import _


def sheets(
    project: Project, bow_tie: BowTie, result: Frequencies | None, width: float, height: float
) -> list[Drawing] | None:
    """None where not even one line fits."""
    tight = Faces(project, bow_tie, result, TIGHT)
    wholes = lay_out(Faces(project, bow_tie, result)), lay_out(tight)
    width, height = width / least_scale(wholes[0]), height / least_scale(wholes[0])
    if whole := next((each for each in wholes if each.width <= width and each.height <= height), None):
        return [whole]
    room = width, height - CAPTION_HEIGHT
    left = _side(tight, [*threats_of(project, bow_tie.id)], room)
    right = _side(tight, [*consequences_of(project, bow_tie.id)], room)
    parts = left + right
    if any(part.width > room[0] or part.height > room[1] for part in parts):
        return None
    remarks = _("Threats: sheet {numbers}."), _("Consequences: sheet {numbers}.")
    spans = range(1, len(left) + 1), range(len(left) + 1, len(parts) + 1)
    remark = " ".join(
        text.format(numbers=", ".join(map(str, span))) for text, span in zip(remarks, spans, strict=True) if span
    )
    return [
        captioned(part.moved((width - part.width) / 2, 0), number, len(parts), width, remark)
        for number, part in enumerate(parts, 1)
    ]


def _side(faces: Faces, heads: list[Head], room: tuple[float, float]) -> list[Drawing]:
    parts: list[Drawing] = []
    start = 0
    for at, head in enumerate(heads):
        part = lay_out_lines(faces, heads[start : at + 1], part=True)
        if parts and part.width <= room[0] and part.height <= room[1]:
            parts[-1] = part
        else:
            start = at
            parts.append(lay_out_lines(faces, [head], part=True))
    return parts
