"""A large fault tree on paper: its parts on numbered sheets, with transfers that name the sheets."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from app.drawing.shapes import Drawing, Node, joined
from app.drawing.sheets import CAPTION_HEIGHT, SMALLEST_PRINT, captioned
from app.drawing.tiles import tiles
from app.fault_tree.faces import Faces
from app.fault_tree.layout import lay_out
from app.fault_tree.legend import legend
from app.fault_tree.outline import FaultTreeOutline
from app.fault_tree.parts import MORE, Part, Splitter
from app.fault_tree.signs import TRANSFER
from app.fault_tree.symbols import ROOMY, SMALL_SIZE, TIGHTER, Face
from resources.language import _

_APART = 36
_LONGEST_PICTURE = 12_000
_POSTER_PART = (2400, 1500)


class _Spot(NamedTuple):
    sheet: int
    x: float
    y: float


def tree_picture(outline: FaultTreeOutline, faces: Faces) -> Drawing:
    """For one file. A tree that would be a ribbon many metres long is set in parts, in rows."""
    whole = lay_out(outline, faces)
    if max(whole.width, whole.height) <= _LONGEST_PICTURE:
        return whole
    splitter = Splitter(outline, faces, *_POSTER_PART)
    pieces = [*map(splitter.draw, splitter.parts()), *filter(None, [legend(faces)])]
    area = sum((each.width + _APART) * (each.height + _APART) for each in pieces)
    spots = _shelve(pieces, max(_POSTER_PART[0], math.sqrt(2 * area)), math.inf)
    return joined(*(piece.moved(spot.x, spot.y) for piece, spot in zip(pieces, spots, strict=True)))


def tree_sheets(outline: FaultTreeOutline, faces: Faces, width: float, height: float) -> list[Drawing]:
    scale = SMALLEST_PRINT / SMALL_SIZE
    width, height = width / scale, height / scale
    for measures in (ROOMY, *TIGHTER):
        if not _too_large(whole := lay_out(outline, faces, measures=measures), width, height):
            return [whole]
    height -= CAPTION_HEIGHT
    splitter, key = Splitter(outline, faces, width, height), list(filter(None, [legend(faces)]))
    parts = splitter.parts()
    # Sheet numbers do not change a part's size, so the parts can be placed before they bear them.
    first, *rest = map(splitter.draw, parts)
    spots = _shelve([first, *key, *rest], width, height)
    references = _References(splitter, parts, [spot.sheet for spot in (spots[0], *spots[1 + len(key) :])])
    first, *rest = (splitter.draw(part, partial(references.on, at)) for at, part in enumerate(parts))
    sheets: dict[int, list[Drawing]] = {}
    remarks = {}
    for piece, spot in zip([first, *key, *rest], spots, strict=True):
        if not _too_large(piece, width, height):
            sheets.setdefault(spot.sheet, []).append(piece.moved(spot.x, spot.y))
            continue
        # Only a description of thousands of letters makes a part too large.
        for number, tile in enumerate(tiles(piece, width, height), spot.sheet):
            sheets[number], remarks[number] = [tile.drawing], tile.onward(spot.sheet)
    return [
        captioned(joined(*sheet), number, len(sheets), width, remarks.get(number, ""))
        for number, sheet in sorted(sheets.items())
    ]


def _too_large(piece: Drawing, width: float, height: float) -> bool:
    return piece.width > width or piece.height > height


def _shelve(pieces: Sequence[Drawing], width: float, height: float) -> list[_Spot]:
    """In order, left to right and then down, as words fill pages; each row is centred."""
    spots = []
    sheet, x, y, bottom = 1, 0.0, 0.0, 0.0
    for piece in pieces:
        if x and x + piece.width > width:
            x, y = 0, bottom + _APART
        if bottom and (y + piece.height > height or piece.width > width):
            sheet, x, y, bottom = sheet + 1, 0, 0, 0
        spots.append(_Spot(sheet, x, y))
        x, bottom = x + piece.width + _APART, max(bottom, y + piece.height)
        if _too_large(piece, width, height):
            sheet, x, y, bottom = sheet + len(tiles(piece, width, height)), 0, 0, 0
    ends = {(spot.sheet, spot.y): spot.x + piece.width for spot, piece in zip(spots, pieces, strict=True)}
    return [spot._replace(x=spot.x + max(0, width - ends[spot.sheet, spot.y]) / 2) for spot in spots]


class _References:
    """Which sheet each transfer leads to, and from which it is first reached."""

    def __init__(self, splitter: Splitter, parts: Sequence[Part], sheets: Sequence[int]) -> None:
        self._parts, self._sheets = parts, sheets
        self._developed: dict[str, int] = {}
        self._reached: dict[str, int] = {}
        for part, sheet in zip(parts, sheets, strict=True):
            for node in part.nodes():
                is_transfer = splitter.face(part, node).sign == TRANSFER
                (self._reached if is_transfer else self._developed).setdefault(node.record, sheet)

    def on(self, at: int, node: Node, face: Face) -> Face:
        part, name = self._parts[at], _("sheet {number}").format
        if face.sign == TRANSFER:
            sheet = self._sheets[at + 1] if node == MORE else self._developed[node.record]
            return face._replace(beside=name(number=sheet))
        if face.transferred is not None:
            sheet = self._sheets[at - 1] if node == part.head and part.skipped else self._reached[node.record]
            return face._replace(transferred=name(number=sheet))
        return face
