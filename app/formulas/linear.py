"""A formula on one line of plain text, for terminals, spreadsheets and the clipboard."""

from app.content.working import Step, Working
from app.formulas.parser import step_row
from app.formulas.tree import BigOperator, Fenced, Fraction, Node, Overline, Role, Root, Row, Scripts, Symbol, has_role

_RAISED = dict(zip("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", strict=True))
_LOWERED = dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True))


def step_text(step: Step) -> str:
    return linear(step_row(step))


def working_text(working: Working) -> str:
    lines = [f"{step.title}: {step_text(step)}" if step.title else step_text(step) for step in working.steps]
    return "\n".join([working.title, *lines])


def linear(node: Node) -> str:
    match node:
        case Symbol():
            return node.text
        case Row():
            return "".join(_spaced(node, index) for index in range(len(node.items))).strip()
        case Fraction():
            return f"{_enclosed(node.numerator)}/{_enclosed(node.denominator)}"
        case Root():
            return f"√{_enclosed(node.body)}"
        case Scripts():
            return linear(node.base) + _scripts(node)
        case BigOperator():
            return f"{node.sign}{_scripts(node)} {linear(node.body)}"
        case Overline():
            return f"¬{_enclosed(node.body)}"
        case Fenced():
            return f"{node.left}{linear(node.body)}{node.right}"


def _spaced(row: Row, index: int) -> str:
    node, text = row.items[index], linear(row.items[index])
    leading = index == 0 or has_role(row.items[index - 1], Role.RELATION, Role.OPERATOR)
    if has_role(node, Role.RELATION) or (has_role(node, Role.OPERATOR) and text != "·" and not leading):
        return f" {text} "
    bracket_follows = index + 1 < len(row.items) and isinstance(row.items[index + 1], Fenced)
    if has_role(node, Role.PUNCTUATION) or (has_role(node, Role.FUNCTION) and not bracket_follows):
        return f"{text} "
    return text


def _enclosed(row: Row) -> str:
    """In brackets, unless it is one thing, such as P(t)."""
    first, *rest = row.items or (Row(),)
    single = not isinstance(first, Fraction | BigOperator) and all(isinstance(each, Fenced) for each in rest)
    return linear(row) if single else f"({linear(row)})"


def _scripts(node: Scripts | BigOperator) -> str:
    return _script(node.lower, "_", _LOWERED) + _script(node.upper, "^", _RAISED)


def _script(row: Row | None, mark: str, small: dict[str, str]) -> str:
    if row is None:
        return ""
    text = linear(row)
    return "".join(small[each] for each in text) if set(text) <= small.keys() else mark + _enclosed(row)
