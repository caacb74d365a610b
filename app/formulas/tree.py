"""A formula as a tree. Each node has a counterpart in Word's equations."""

from dataclasses import dataclass
from enum import Enum, auto


class Role(Enum):
    VARIABLE = auto()
    """The only role that is set in italics."""
    NUMBER = auto()
    TEXT = auto()
    FUNCTION = auto()
    OPERATOR = auto()
    RELATION = auto()
    PUNCTUATION = auto()
    SPACE = auto()


@dataclass(frozen=True)
class Symbol:
    """Characters as they are printed: λ, 0,95, −, ln."""

    text: str
    role: Role


@dataclass(frozen=True)
class Row:
    items: tuple["Node", ...] = ()


@dataclass(frozen=True)
class Fraction:
    numerator: Row
    denominator: Row


@dataclass(frozen=True)
class Root:
    body: Row


@dataclass(frozen=True)
class Scripts:
    base: "Node"
    lower: Row | None = None
    upper: Row | None = None


@dataclass(frozen=True)
class BigOperator:
    """A sum, product or integral. The body runs up to the next +, − or relation."""

    sign: str
    lower: Row | None
    upper: Row | None
    body: Row


@dataclass(frozen=True)
class Overline:
    body: Row


@dataclass(frozen=True)
class Fenced:
    """Brackets that grow with what they hold. A missing one is blank."""

    left: str
    body: Row
    right: str


Node = Symbol | Row | Fraction | Root | Scripts | BigOperator | Overline | Fenced


def has_role(node: Node, *roles: Role) -> bool:
    return isinstance(node, Symbol) and node.role in roles


def in_line(node: Fraction | Overline) -> Row:
    """The same without its bar, which cannot run over two lines."""
    if isinstance(node, Overline):
        return Row((Symbol("¬", Role.TEXT), _bracketed(node.body)))
    return Row((_bracketed(node.numerator), Symbol("/", Role.OPERATOR), _bracketed(node.denominator)))


def _bracketed(row: Row) -> Node:
    return Fenced("(", row, ")") if len(row.items) > 1 else row
