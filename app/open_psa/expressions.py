"""Numeric expressions, in and out."""

from collections.abc import Callable

from lxml import etree

from app.open_psa.xml import Element, childless, number, refusal, truth, unsupported
from engine.quantification.distributions import USUAL_LEVEL
from models.fault_tree.expressions import ARGUMENTS, DEEPEST, TIME, Expression, Value, apply
from resources.language import _

UNITS = ("bool", "int", "float", "hours", "hours-1", "years", "years-1", "fit", "demands")

_OTHER_TAGS = {
    "ln": "log",
    "ne": "df",
    "le": "leq",
    "ge": "geq",
    "if": "ite",
    "glm": "GLM",
    "weibull": "Weibull",
    "periodic_test": "periodic-test",
    "lognormal_log": "lognormal-deviate",
    **{name: f"{name}-deviate" for name in ("lognormal", "normal", "uniform", "gamma", "beta")},
}
_TAGS = {operation: _OTHER_TAGS.get(operation, operation) for operation in ARGUMENTS}
_OPERATIONS = {tag: operation for operation, tag in _TAGS.items()} | {"switch": "if", "lognormal-deviate": "lognormal"}
_PAIRS = {"switch": "case", "histogram": "bin"}
_SAME_WITH_ONE = ("add", "sub", "mul", "div", "min", "max", "mean", "switch")


def read_expression(element: Element, parameter: Callable[[Element], Value], depth: int = 0) -> Value:
    tag = str(element.tag)
    if tag not in _OPERATIONS:
        return _leaf(element, parameter)
    if depth >= DEEPEST:
        raise refusal(element, _("a formula can be nested at most {most} deep").format(most=DEEPEST))
    arguments = [read_expression(each, parameter, depth + 1) for each in _arguments(element)]
    operation = _OPERATIONS[tag]
    if len(arguments) == 1 and tag in _SAME_WITH_ONE:
        return arguments[0]
    if len(arguments) == 1 and tag in ("and", "or"):
        return apply("ne", arguments[0], 0.0)
    if len(arguments) not in ARGUMENTS[operation] or (tag == "ite" and len(arguments) != 3):
        raise refusal(element, _("<{tag}> with {count} arguments is not supported").format(tag=tag, count=len(element)))
    if operation == "lognormal" and len(arguments) == 2:
        return apply("lognormal_log", *arguments)
    if operation == "lognormal" and arguments[2] == USUAL_LEVEL:
        return apply(operation, *arguments[:2])
    return apply(operation, *arguments)


def _leaf(element: Element, parameter: Callable[[Element], Value]) -> Value:
    if element.tag not in ("float", "int", "bool", "parameter", "system-mission-time"):
        raise unsupported(element)
    childless(element)
    if element.tag == "parameter":
        return parameter(element)
    if element.tag != "system-mission-time":
        return float(truth(element)) if element.tag == "bool" else number(element, "value")
    if element.get("unit", "hours") != "hours":
        raise refusal(element, _("the mission time is in hours, not in {unit}").format(unit=element.get("unit")))
    return TIME


def _arguments(element: Element) -> list[Element]:
    """With the pairs of a <switch> or a <histogram> laid end to end."""
    children, pair = list(element), _PAIRS.get(str(element.tag))
    if pair is None or not children:
        return children
    paired = children[:-1] if pair == "case" else children[1:]
    for each in paired:
        if each.tag != pair or len(each) != 2:
            raise refusal(each, _("a <{tag}> with two expressions is needed here").format(tag=pair))
    flat = [inner for each in paired for inner in each]
    return [*flat, children[-1]] if pair == "case" else [children[0], *flat]


def write_expression(parent: Element, value: Value, identifier: Callable[[str], str]) -> None:
    """`identifier` gives the name under which a parameter is written."""
    if not isinstance(value, Expression):
        etree.SubElement(parent, "float", value=repr(float(value)))
    elif value.operation == "parameter":
        etree.SubElement(parent, "parameter", name=identifier(value.name))
    elif value == TIME:
        etree.SubElement(parent, "system-mission-time")
    elif _has_no_spread(value):
        write_expression(parent, value.arguments[0], identifier)
    else:
        _write_operation(parent, value, identifier)


def _has_no_spread(value: Expression) -> bool:
    """SCRAM refuses a distribution that is one number."""
    if value.operation not in ("lognormal", "normal", "uniform"):
        return False
    return value.arguments[1] == {"lognormal": 1, "normal": 0, "uniform": value.arguments[0]}[value.operation]


def _write_operation(parent: Element, value: Expression, identifier: Callable[[str], str]) -> None:
    arguments = list(value.arguments)
    if value.operation == "lognormal" and len(arguments) == 2:
        arguments.append(USUAL_LEVEL)
    tag = "switch" if value.operation == "if" and len(arguments) > 3 else _TAGS[value.operation]
    element = holder = etree.SubElement(parent, tag)
    for at, argument in enumerate(arguments):
        if at == {"switch": len(arguments) - 1, "histogram": 0}.get(tag):
            holder = element
        elif tag in _PAIRS and at % 2 == (tag == "histogram"):
            holder = etree.SubElement(element, _PAIRS[tag])
        write_expression(holder, argument, identifier)
