"""Sets a formula on one line. Lengths are shares of the type size, after TeX's."""

from typing import NamedTuple

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainterPath, QPolygonF, QTransform

from app.formulas.boxes import Box, beside, glyph_path, letters, outline, placed, rule
from app.formulas.tree import BigOperator, Fenced, Fraction, Node, Overline, Role, Root, Row, Scripts, Symbol, has_role

_AXIS = 0.255
"""The height of a minus sign, on which fractions and brackets are centred."""
_RULE = 0.05
_SPACES = {"\u2009": 0.17, " ": 0.28, "\u2003": 1.0}


class Style(NamedTuple):
    size: float
    depth: int = 0
    """How many scripts deep."""

    @property
    def script(self) -> "Style":
        return Style(self.size * (0.72, 0.8, 1)[min(self.depth, 2)], self.depth + 1)


def set_node(node: Node, style: Style) -> Box:
    match node:
        case Symbol(role=Role.SPACE):
            return Box(sum(_SPACES[each] for each in node.text) * style.size)
        case Symbol():
            return letters(node.text, style.size, node.role is Role.VARIABLE)
        case Row():
            return beside(spaced(node, index, style) for index in range(len(node.items)))
        case Fraction():
            return _fraction(node, style)
        case Root():
            return _root(set_node(node.body, style), style.size)
        case Scripts():
            return with_scripts(set_node(node.base, style), node, style)
        case BigOperator():
            return beside([operator_sign(node, style), set_node(node.body, style)])
        case Overline():
            return _overlined(set_node(node.body, style), style.size)
        case Fenced():
            body = set_node(node.body, style)
            return beside([fence(node.left, body, style), body, fence(node.right, body, style)])


def is_infix(row: Row, index: int) -> bool:
    """A sign between two things, unlike the minus of −x."""
    before = row.items[index - 1] if index else None
    if has_role(row.items[index], Role.RELATION):
        return before is not None
    follows_sign = before is None or has_role(before, Role.RELATION, Role.OPERATOR, Role.PUNCTUATION)
    return has_role(row.items[index], Role.OPERATOR) and not follows_sign


def spaced(row: Row, index: int, style: Style) -> Box:
    """One item of a row, with the space that belongs around it."""
    node, before, after = row.items[index], 0.0, 0.0
    if isinstance(node, Symbol) and is_infix(row, index):
        before = after = 0.3 if node.role is Role.RELATION else 0.12 if node.text == "·" else 0.22
    elif has_role(node, Role.PUNCTUATION):
        after = 0.25
    elif has_role(node, Role.FUNCTION):
        before = 0.17 if index and not has_role(row.items[index - 1], Role.RELATION, Role.OPERATOR) else 0
        after = 0 if any(isinstance(each, Fenced) for each in row.items[index + 1 : index + 2]) else 0.17
    em = style.size * (0.3 if style.depth else 1)
    box = set_node(node, style)
    return placed(box.width + (before + after) * em, (before * em, 0, box))


def _fraction(node: Fraction, style: Style) -> Box:
    em = style.size
    above, below = set_node(node.numerator, style), set_node(node.denominator, style)
    width, axis = max(above.width, below.width) + 0.24 * em, -_AXIS * em
    return placed(
        width + 0.2 * em,
        (0.1 * em + (width - above.width) / 2, axis - max(0.16 * em + above.descent, 0.34 * em), above),
        (0.1 * em, axis, rule(width, _RULE * em)),
        (0.1 * em + (width - below.width) / 2, axis + max(0.16 * em + below.ascent, 0.9 * em), below),
    )


def _overlined(body: Box, em: float) -> Box:
    bar = rule(max(0, body.width - 0.06 * em), _RULE * em)
    return placed(body.width, (0, 0, body), (0.04 * em, -body.ascent - 0.14 * em, bar))


def _root(body: Box, em: float) -> Box:
    top, bottom = -max(body.ascent / em, 0.68) - 0.2, body.descent / em + 0.08
    hook, end = bottom - min(0.8, 0.5 * (bottom - top)), 0.8 + body.width / em
    corners = [(0.05, hook + 0.1), (0.23, hook), (0.42, bottom - 0.18), (0.66, top), (end, top), (end, top + _RULE)]
    corners += [(0.7, top + _RULE), (0.41, bottom), (0.38, bottom), (0.16, hook + 0.09), (0.07, hook + 0.14)]
    path = QPainterPath()
    path.addPolygon(QPolygonF([QPointF(x * em, y * em) for x, y in corners]))
    return placed((end + 0.08) * em, (0, 0, outline(path, 0)), (0.74 * em, 0, body))


def with_scripts(base: Box, node: Scripts | BigOperator, style: Style) -> Box:
    em, parts = style.size, [(0.0, 0.0, base)]
    if node.upper:
        upper = set_node(node.upper, style.script)
        parts.append(
            (base.width + 0.03 * em, -max(0.42 * em, base.ascent - 0.32 * em, upper.descent + 0.2 * em), upper)
        )
    if node.lower:
        lower = set_node(node.lower, style.script)
        parts.append((base.width, max((0.3 if node.upper else 0.2) * em, base.descent - 0.05 * em), lower))
    return placed(max(x + box.width for x, _y, box in parts) + 0.04 * em, *parts)


def operator_sign(node: BigOperator, style: Style) -> Box:
    """With its limits: above and below a sum, beside an integral."""
    em = style.size
    sign = letters(node.sign, em * (1 if style.depth else 1.7 if node.sign == "∫" else 1.35))
    sign = placed(sign.width, (0, (sign.ascent - sign.descent) / 2 - _AXIS * em, sign))
    if node.sign == "∫" or style.depth:
        return beside([with_scripts(sign, node, style), Box(0.12 * em)])
    upper, lower = (set_node(limit or Row(), style.script) for limit in (node.upper, node.lower))
    width = max(sign.width, upper.width, lower.width)
    stack = [
        (-sign.ascent - 0.14 * em - upper.descent, upper),
        (0, sign),
        (sign.descent + 0.12 * em + lower.ascent, lower),
    ]
    return placed(width + 0.15 * em, *(((width - box.width) / 2, y, box) for y, box in stack))


def fence(sign: str, body: Box, style: Style) -> Box:
    em, plain = style.size, letters(sign, style.size)
    if not sign or (body.ascent <= em and body.descent <= 0.42 * em):
        return plain
    top, bottom = -body.ascent - 0.06 * em, max(body.descent, 0.2 * em) + 0.06 * em
    path = glyph_path(sign, em)
    bounds = path.boundingRect()
    stretch = (bottom - top) / bounds.height()
    widening = min(1.45, stretch**0.4)
    grown = QTransform(widening, 0, 0, stretch, 0, top - bounds.top() * stretch).map(path)
    return outline(grown, plain.width * widening)
