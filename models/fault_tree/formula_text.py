"""Formulas as people type them, in the manner of a spreadsheet: 2*lambda, lognormal(0,001; 3), [pump rate]/24."""

import re
from collections.abc import Callable
from contextlib import suppress

from models.fault_tree.expressions import ARGUMENTS, DEEPEST, TIME, Expression, Value, apply, depth, parameter
from models.notation.numbers import decimal_mark, number_for_editing, parse_number
from models.project.problems import InputError
from resources.language import _

_LEVELS = (
    {"=": "eq", "<>": "ne", "<": "lt", ">": "gt", "<=": "le", ">=": "ge"},
    {"+": "add", "-": "sub"},
    {"*": "mul", "/": "div"},
)
"""From the loosest binding to the tightest. Then come the sign and the power."""
_SIGN, _POWER, _ATOM = range(len(_LEVELS), len(_LEVELS) + 3)
_INFIX = {operation: (sign, level) for level, signs in enumerate(_LEVELS) for sign, operation in signs.items()}
_WORDS = {"t": TIME, "pi": apply("pi")}
_NAME = r"[^\W\d][\w.]*"
_LOOK_ALIKES = {"−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*"}


def parse_value(text: str) -> Value:
    """A number in any spelling, or else a formula."""
    text = text.strip().removeprefix("=")
    with suppress(InputError):
        return parse_number(text)
    value = _Parser(text).formula()
    if depth(value) > DEEPEST:
        raise _too_deep()
    return value


def _too_deep() -> InputError:
    return InputError(_("a formula can be nested at most {most} deep").format(most=DEEPEST))


class _Parser:
    def __init__(self, text: str) -> None:
        # In English, commas part a function's arguments unless semicolons already do.
        parting = decimal_mark() == "." and ";" not in text and re.search(rf"{_NAME}\s*\(", text)
        mark = r"\." if parting else "[.,]"
        number = rf"(?:\d+(?:{mark}\d+)?|\.\d+)(?:[eEеЕ][-+−]?\d+)?%?"
        tokens = re.findall(rf"{number}|{_NAME}|\[[^\]]*\]|<=|>=|<>|\S", text)
        self._waiting = [_LOOK_ALIKES.get(token, token) for token in reversed(tokens)]
        self._nesting = 0

    def formula(self) -> Value:
        value = self._chain(0)
        if self._waiting:
            raise self._unexpected()
        return value

    def _take(self, *wanted: str) -> str:
        return self._waiting.pop() if self._waiting and self._waiting[-1] in wanted else ""

    def _unexpected(self) -> InputError:
        if not self._waiting:
            return InputError(_("the formula is unfinished"))
        return InputError(_("not a number or a formula: “{text}” is out of place").format(text=self._waiting[-1][:40]))

    def _chain(self, level: int) -> Value:
        if level == len(_LEVELS):
            return self._within(self._signed)
        operands, operation = [self._chain(level + 1)], ""
        while sign := self._take(*_LEVELS[level]):
            following = _LEVELS[level][sign]
            if operation and (following != operation or len(operands) + 1 not in ARGUMENTS[operation]):
                operands = [apply(operation, *operands)]
            operation = following
            operands.append(self._chain(level + 1))
        return apply(operation, *operands) if operation else operands[0]

    def _within(self, read: Callable[[], Value]) -> Value:
        self._nesting += 1
        if self._nesting > DEEPEST + 1:
            raise _too_deep()
        value = read()
        self._nesting -= 1
        return value

    def _signed(self) -> Value:
        if sign := self._take("-", "+"):
            value = self._within(self._signed)
            if sign == "+":
                return value
            return apply("neg", value) if isinstance(value, Expression) else 0.0 - value
        base = self._atom()
        return apply("pow", base, self._within(self._signed)) if self._take("^") else base

    def _atom(self) -> Value:
        if self._take("("):
            return self._closed(self._chain(0))
        token = self._waiting[-1] if self._waiting else ""
        if re.match(r"\.?\d", token):
            return parse_number(self._waiting.pop(), decimal_comma=True)
        if re.fullmatch(r"\[.+\]", token):
            return parameter(self._waiting.pop()[1:-1].strip())
        if not re.fullmatch(_NAME, token):
            raise self._unexpected()
        self._waiting.pop()
        return self._call(token.lower()) if self._take("(") else _WORDS.get(token) or parameter(token)

    def _closed(self, value: Value) -> Value:
        if not self._take(")"):
            raise self._unexpected()
        return value

    def _call(self, name: str) -> Value:
        if name not in ARGUMENTS:
            raise InputError(_("there is no function “{name}”").format(name=name[:40]))
        arguments = [self._chain(0)]
        while self._take(";", ","):
            arguments.append(self._chain(0))
        if len(arguments) not in ARGUMENTS[name]:
            message = _("wrong number of arguments to {name}: {count}; part them with semicolons")
            raise InputError(message.format(name=name, count=len(arguments)))
        return self._closed(apply(name, *arguments))


def value_text(value: Value | None) -> str:
    """In full, so that `parse_value` reads back the same value."""
    return "" if value is None else _text(value, 0)


def _text(value: Value, least: int) -> str:
    text, level = _text_and_level(value)
    return text if level >= least else f"({text})"


def _text_and_level(value: Value) -> tuple[str, int]:
    if not isinstance(value, Expression):
        return number_for_editing(value), _SIGN if value < 0 else _ATOM
    operation, arguments = value.operation, value.arguments
    if operation == "parameter":
        plain = re.fullmatch(_NAME, value.name) and value.name not in _WORDS
        return value.name if plain else f"[{value.name}]", _ATOM
    if not arguments:
        return next(word for word, meant in _WORDS.items() if meant == value), _ATOM
    if operation == "neg":
        return "-" + _text(arguments[0], _POWER), _SIGN
    if operation == "pow":
        return f"{_text(arguments[0], _ATOM)}^{_text(arguments[1], _SIGN)}", _POWER
    if operation in _INFIX:
        sign, level = _INFIX[operation]
        return f" {sign} ".join([_text(arguments[0], level), *(_text(x, level + 1) for x in arguments[1:])]), level
    return f"{operation}({'; '.join(_text(each, 0) for each in arguments)})", _ATOM
