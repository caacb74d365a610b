"""What the inspector shows for the selection."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

from app.editing.edit import Edit
from models.notation.numbers import number_for_editing, parse_number
from models.project.problems import InputError
from models.project.record import Record
from resources.language import _


class Input(Enum):
    LINE = auto()
    TEXT = auto()
    PROSE = auto()
    """Paragraphs: Enter starts a new one."""
    CHOICE = auto()
    FLAG = auto()
    HEADING = auto()
    LINK = auto()
    """Its value is clicked, and `apply` returns the place to open."""


@dataclass(frozen=True)
class Field:
    """Values travel as text. `apply` reads what was typed and raises InputError to refuse it."""

    key: str
    label: str
    value: str = ""
    apply: Callable[[Edit, str], object] | None = None
    """None shows the value without letting it be changed."""
    input: Input = Input.LINE
    options: Mapping[str, str] = field(default_factory=dict)
    """For a choice: each value with its label."""
    fault: str | None = None
    placeholder: str = ""
    lasting: bool = False
    """Its control is kept when the selection moves, which is quicker than making it again."""


def heading(label: str) -> Field:
    return Field(label, label, input=Input.HEADING)


def text_field(record: Record, name: str, label: str, input: Input = Input.LINE) -> Field:
    def apply(edit: Edit, text: str) -> None:
        edit.update(record, **{name: text.strip()})

    return Field(name, label, getattr(record, name), apply, input)


def number_field(record: Record, name: str, label: str, fault: str | None = None, *, required: bool = False) -> Field:
    """A blank is an unknown number, unless one is required."""

    def apply(edit: Edit, text: str) -> None:
        if required and not text.strip():
            raise InputError(_("a number is needed here"))
        edit.update(record, **{name: parse_number(text) if text.strip() else None})

    value = number_for_editing(getattr(record, name))
    return Field(name, label, value, apply, fault=fault, placeholder="" if required else _("unknown"))


def whole_number_field(record: Record, name: str, label: str, fault: str | None = None) -> Field:
    def apply(edit: Edit, text: str) -> None:
        number = parse_number(text)
        if not number.is_integer() or abs(number) > 2**53:
            raise InputError(_("“{text}” is not a whole number").format(text=text))
        edit.update(record, **{name: int(number)})

    return Field(name, label, str(getattr(record, name)), apply, fault=fault)


def choice_field(record: Record, name: str, label: str, options: Mapping[str, str]) -> Field:
    """For a text or StrEnum field."""
    current = getattr(record, name)

    def apply(edit: Edit, value: str) -> None:
        edit.update(record, **{name: type(current)(value)})

    return Field(name, label, str(current), apply, Input.CHOICE, options)


def flag_field(record: Record, name: str, label: str) -> Field:
    def apply(edit: Edit, value: str) -> None:
        edit.update(record, **{name: bool(value)})

    return Field(name, label, "on" if getattr(record, name) else "", apply, Input.FLAG)
