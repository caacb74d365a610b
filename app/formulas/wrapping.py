"""Breaks a step of working into lines. Draw them with `app.formulas.boxes.paint_box`."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from app.content.working import Step
from app.formulas.boxes import Box, beside, placed
from app.formulas.parser import step_row
from app.formulas.tree import (
    BigOperator,
    Fenced,
    Fraction,
    Node,
    Overline,
    Role,
    Row,
    Scripts,
    Symbol,
    has_role,
    in_line,
)
from app.formulas.typesetting import Style, fence, is_infix, operator_sign, set_node, spaced, with_scripts
from resources.language import language

_INDENT = 1.2
_SIGN = 1.3
"""Room, in ems, for the sign that Russian books repeat at the end of a broken line."""
_NEVER = 1000
_SMALLEST = 0.4


class _Piece(NamedTuple):
    box: Box
    cost: int = _NEVER
    """Of starting a line with it: least at a relation, more at a product or inside brackets."""
    sign: bool = False


def typeset_lines(step: Step, width: float, size: float) -> list[Box]:
    """The step's formulas and unit, not its title, in lines no wider than `width`; `size` is the type size.

    Each line includes its leading, so lines stack with no gap and a page may end after any of them.
    """
    row, fitted = step_row(step), size
    while True:
        lines = _lines(row, width, Style(fitted))
        if fitted < _SMALLEST * size or all(line.width <= width for line in lines):
            return [_with_leading(line, fitted) for line in lines]
        fitted *= 0.9


def typeset(step: Step, width: float, size: float) -> Box:
    """All the lines as one box."""
    parts, top = [], 0.0
    for line in typeset_lines(step, width, size):
        parts.append((0.0, top + line.ascent, line))
        top += line.height
    return placed(max(line.width for _x, _y, line in parts), *parts)


def _with_leading(line: Box, em: float) -> Box:
    return replace(line, ascent=max(line.ascent, 0.8 * em) + 0.2 * em, descent=max(line.descent, 0.25 * em) + 0.2 * em)


def _lines(row: Row, width: float, style: Style) -> list[Box]:
    whole = set_node(row, style)
    if whole.width <= width:
        return [whole]
    repeats, indent = language() == "ru", Box(_INDENT * style.size)
    room = width - indent.width - repeats * _SIGN * style.size
    pieces = list(_pieces(row, room - _SIGN * style.size, style, 0))
    starts = [0]
    while starts[-1] < len(pieces):
        starts.append(_next_start(pieces, starts[-1], room))
    lines = []
    for start, end in pairwise(starts):
        repeated = [piece.box for piece in pieces[end : end + 1] if repeats and piece.sign]
        lines.append(beside([indent if start else Box(), *(piece.box for piece in pieces[start:end]), *repeated]))
    return lines


def _next_start(pieces: list[_Piece], start: int, room: float) -> int:
    """The cheapest break that fills a third of the line; failing that, the last that fits, or the first after."""
    used, breaks = 0.0, []
    for index in range(start, len(pieces)):
        if index > start and pieces[index].cost < _NEVER:
            breaks.append((pieces[index].cost if used > room / 3 else _NEVER, -index))
        used += pieces[index].box.width
        if used > room and breaks:
            return -min(breaks)[1]
    return len(pieces)


def _pieces(row: Row, room: float, style: Style, depth: int) -> Iterator[_Piece]:
    for index, node in enumerate(row.items):
        box = spaced(row, index, style)
        if isinstance(node, Symbol) and is_infix(row, index):
            yield _Piece(box, depth + (0 if node.role is Role.RELATION else _sign_cost(row, index)), sign=True)
            continue
        if index and has_role(row.items[index - 1], Role.PUNCTUATION):
            yield _Piece(Box(), depth + 1)
        yield from _opened(node, room, style, depth + 3) if box.width > room else [_Piece(box)]


def _sign_cost(row: Row, index: int) -> int:
    following = row.items[index + 1] if index + 1 < len(row.items) else None
    if isinstance(following, Scripts) and following.base == Symbol("10", Role.NUMBER):
        return _NEVER
    return 2 if row.items[index] in (Symbol("·", Role.OPERATOR), Symbol("∧", Role.OPERATOR)) else 1


def _opened(node: Node, room: float, style: Style, depth: int) -> list[_Piece]:
    """Something wider than a line, in a form that can be broken."""
    match node:
        case Row():
            return list(_pieces(node, room, style, depth))
        case Fenced():
            inside = list(_pieces(node.body, room, style, depth))
            tallest = max((piece.box for piece in inside), key=lambda box: box.height)
            return [_Piece(fence(node.left, tallest, style)), *inside, _Piece(fence(node.right, tallest, style))]
        case Fraction() | Overline():
            return _opened(in_line(node), room, style, depth)
        case BigOperator():
            return [_Piece(operator_sign(node, style)), *_pieces(node.body, room, style, depth)]
        case Scripts():
            *first, last = _opened(node.base, room, style, depth)
            return [*first, last._replace(box=with_scripts(last.box, node, style))]
        case Symbol(role=Role.TEXT):
            words = [set_node(replace(node, text=f"{word} "), style) for word in node.text.split(" ")]
            return [_Piece(word, depth if number else _NEVER) for number, word in enumerate(words)]
    return [_Piece(set_node(node, style))]
