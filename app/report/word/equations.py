"""Formulas as Word's own equations, which can be edited there."""

from dataclasses import replace
from xml.sax.saxutils import escape, quoteattr

from app.content.working import Step
from app.formulas.parser import step_row
from app.formulas.tree import (
    BigOperator,
    Fenced,
    Fraction,
    Node,
    Overline,
    Role,
    Root,
    Row,
    Scripts,
    Symbol,
    has_role,
    in_line,
)
from app.formulas.typesetting import Style, is_infix, set_node
from app.report.word.markup import clean

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_TIMES = Symbol("·", Role.OPERATOR)
_WIDER_IN_WORD = 1.15


def equations(step: Step, width: float, size: float) -> list[str]:
    """One for each line. Word would break a long one itself, but other readers of .docx do not."""
    return [
        f"<m:oMathPara><m:oMath>{_markup(line)}</m:oMath></m:oMathPara>" for line in _lines(step_row(step), width, size)
    ]


def _lines(row: Row, width: float, size: float) -> list[Row]:
    lines: list[Row] = []
    row, start = Row(_opened(row, width, size)), 0
    breaks = [at for at in range(len(row.items)) if _may_break(row, at)]
    while True:
        rest = Row(row.items[start:])
        later = [at for at in breaks if at > start]
        if not later or _fits(rest, width, size):
            return [*lines, rest]
        fitting = [at for at in later if _fits(Row(row.items[start : at + 1]), width, size)] or later[:1]
        late = [at for at in fitting if at - start > (fitting[-1] - start) / 2]
        end = max(late, key=lambda at: (has_role(row.items[at], Role.RELATION), row.items[at] != _TIMES, at))
        # The sign stands on both lines, so that neither is an unfinished formula.
        lines.append(Row(row.items[start : end + 1]))
        start = end


def _opened(node: Node, width: float, size: float) -> tuple[Node, ...]:
    """What is wider than a line, such as a long sum in a fraction, as a run of parts between which it can break."""
    if isinstance(node, Row):
        return tuple(part for item in node.items for part in _opened(item, width, size))
    if _fits(Row((_TIMES, node, _TIMES)), width, size):
        return (node,)
    match node:
        case Fenced():
            return Symbol(node.left, Role.TEXT), *_opened(node.body, width, size), Symbol(node.right, Role.TEXT)
        case Scripts():
            *first, last = _opened(node.base, width, size)
            return *first, replace(node, base=last)
        case Fraction() | Overline():
            return _opened(in_line(node), width, size)
    return (node,)


def _may_break(row: Row, at: int) -> bool:
    following = row.items[at + 1] if at + 1 < len(row.items) else None
    return is_infix(row, at) and not (isinstance(following, Scripts) and following.base == Symbol("10", Role.NUMBER))


def _fits(row: Row, width: float, size: float) -> bool:
    return set_node(row, Style(size)).width * _WIDER_IN_WORD <= width


def _part(tag: str, node: Node | None) -> str:
    return f"<m:{tag}>{_markup(node) if node else ''}</m:{tag}>"


def _centred(row: Row) -> str:
    """LibreOffice sets a part of a fraction flush left if it begins with plain text. Unseen brackets prevent that."""
    markup = _row(row)
    return (
        _markup(Fenced(left="", body=row, right="")) if markup.partition("<m:r>")[2].startswith("<m:rPr>") else markup
    )


def _markup(node: Node) -> str:
    match node:
        case Symbol():
            return _symbol(node)
        case Row():
            return _row(node)
        case Fraction():
            return f"<m:f><m:num>{_centred(node.numerator)}</m:num><m:den>{_centred(node.denominator)}</m:den></m:f>"
        case Root():
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>{_part("e", node.body)}</m:rad>'
        case Scripts():
            tag = "sSubSup" if node.lower and node.upper else "sSub" if node.lower else "sSup"
            scripts = (_part("sub", node.lower) if node.lower else "") + (
                _part("sup", node.upper) if node.upper else ""
            )
            return f"<m:{tag}>{_part('e', node.base)}{scripts}</m:{tag}>"
        case BigOperator():
            hidden = f'<m:subHide m:val="{int(not node.lower)}"/><m:supHide m:val="{int(not node.upper)}"/>'
            limits = f'<m:limLoc m:val="{"subSup" if node.sign == "∫" else "undOvr"}"/>'
            parts = _part("sub", node.lower) + _part("sup", node.upper) + _part("e", node.body)
            return f'<m:nary><m:naryPr><m:chr m:val="{node.sign}"/>{limits}{hidden}</m:naryPr>{parts}</m:nary>'
        case Overline():
            return f'<m:bar><m:barPr><m:pos m:val="top"/></m:barPr>{_part("e", node.body)}</m:bar>'
        case Fenced():
            signs = f"<m:begChr m:val={quoteattr(node.left)}/><m:endChr m:val={quoteattr(node.right)}/>"
            return f"<m:d><m:dPr>{signs}</m:dPr>{_part('e', node.body)}</m:d>"


def _row(row: Row) -> str:
    items = list(row.items)
    # LibreOffice takes a sign with nothing on one side for an error, unless it is plain text.
    for at in {0, len(items) - 1} if items else ():
        if isinstance(sign := items[at], Symbol) and has_role(sign, Role.RELATION, Role.OPERATOR):
            items[at] = sign if sign.text == "−" and at == 0 < len(items) - 1 else Symbol(sign.text, Role.TEXT)
    return "".join(map(_markup, items))


def _symbol(symbol: Symbol) -> str:
    # As mathematics, a decimal comma would get a space after it.
    is_text = symbol.role not in (Role.VARIABLE, Role.OPERATOR, Role.RELATION)
    properties = "<m:rPr><m:nor/></m:rPr>" if is_text else ""
    text = (
        "⋅"
        if symbol == _TIMES
        else symbol.text + ("\u2009" if symbol.role in (Role.FUNCTION, Role.PUNCTUATION) else "")
    )
    return f'<m:r>{properties}{_FONT}<m:t xml:space="preserve">{escape(clean(text))}</m:t></m:r>'
