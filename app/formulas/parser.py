"""Reads the part of TeX in which steps of working are written."""

import re
from dataclasses import replace

from app.content.working import Step
from app.formulas.symbols import BIG_OPERATORS, BRACKETS, COMMANDS, character
from app.formulas.tree import BigOperator, Fenced, Fraction, Node, Overline, Role, Root, Row, Scripts, Symbol, has_role

_WORDS = r"\\(?:text|mathrm|operatorname)\{((?:\\.|\{[^{}]*\}|[^\\{}])*)\}"
_NUMBER = r"\d+(?:(?:\{,\}|\.|\\,)\d+)*"
_TOKEN = re.compile(rf"{_WORDS}|{_NUMBER}|\\[A-Za-z]+|\\.|\S", re.DOTALL)
_ENDS = {"", "}", r"\right"}


def parse(formula: str) -> Row:
    """Formulas are written by the program, so a wrong one raises ValueError and not InputError."""
    parser = _Parser(formula)
    row = parser.row()
    parser.expect("")
    return row


def step_row(step: Step) -> Row:
    """The whole line: its formulas joined by =, unless one starts with a relation of its own, then its unit."""
    items: list[Node] = []
    for row in map(parse, step.formulas):
        if items and row.items and not has_role(row.items[0], Role.RELATION):
            items.append(character("="))
        items += row.items
    if step.unit:
        items += [Symbol(" ", Role.SPACE), Symbol(step.unit, Role.TEXT)]
    return Row(tuple(items))


class _Parser:
    def __init__(self, formula: str) -> None:
        self._formula = formula
        self._waiting = [match[0] for match in _TOKEN.finditer(formula)][::-1]

    def expect(self, token: str) -> None:
        if self._take() != token:
            raise ValueError(f"{token or 'the end'} is expected in {self._formula}")

    def row(self, closing: str = "") -> Row:
        items = []
        while self._next not in _ENDS and self._next != closing:
            items.append(self._scripted(self._atom()))
        return _with_bodies(items)

    @property
    def _next(self) -> str:
        return self._waiting[-1] if self._waiting else ""

    def _take(self) -> str:
        return self._waiting.pop() if self._waiting else ""

    def _scripted(self, base: Node) -> Node:
        scripts = {}
        while self._next in ("_", "^"):
            side = self._take()
            scripts[side] = self._argument()
        if isinstance(base, BigOperator):
            return replace(base, lower=scripts.get("_"), upper=scripts.get("^"))
        return Scripts(base, scripts.get("_"), scripts.get("^")) if scripts else base

    def _argument(self) -> Row:
        atom = self._atom()
        return atom if isinstance(atom, Row) else Row((atom,))

    def _atom(self) -> Node:
        token = self._take()
        if token == "{":
            row = self.row()
            self.expect("}")
            return row
        if token in BRACKETS:
            body = self.row(BRACKETS[token])
            closing = self._take() if self._next == BRACKETS[token] else "."
            return Fenced(_bracket(token), body, _bracket(closing))
        if words := re.fullmatch(_WORDS, token, re.DOTALL):
            return Symbol(re.sub(r"\\(.)", r"\1", words[1]), Role.TEXT)
        if token[:1].isdecimal():
            return Symbol(token.replace("{,}", ",").replace(r"\,", "\u00a0"), Role.NUMBER)
        if token in _ENDS:
            raise ValueError(f"something is missing in {self._formula}")
        return self._command(token[1:]) if token[0] == "\\" else character(token)

    def _command(self, name: str) -> Node:
        match name:
            case "frac" | "dfrac":
                return Fraction(self._argument(), self._argument())
            case "sqrt":
                return Root(self._argument())
            case "overline" | "bar":
                return Overline(self._argument())
            case "left":
                left, body = self._take(), self.row()
                self.expect(r"\right")
                return Fenced(_bracket(left), body, _bracket(self._take()))
        if name in BIG_OPERATORS:
            return BigOperator(BIG_OPERATORS[name], None, None, Row())
        if name not in COMMANDS and name.isalpha():
            raise ValueError(f"\\{name} is not known, in {self._formula}")
        return COMMANDS.get(name) or Symbol(name, Role.TEXT)


def _bracket(token: str) -> str:
    name = token.removeprefix("\\")
    return COMMANDS[name].text if name in COMMANDS else name.replace(".", "")


def _with_bodies(items: list[Node]) -> Row:
    for at in reversed(range(len(items))):
        if isinstance(operator := items[at], BigOperator):
            end = next((index for index in range(at + 1, len(items)) if _ends_term(items[index])), len(items))
            items[at:end] = [replace(operator, body=Row(tuple(items[at + 1 : end])))]
    return Row(tuple(items))


def _ends_term(node: Node) -> bool:
    return has_role(node, Role.RELATION, Role.PUNCTUATION) or node in (character("+"), character("-"))
