"""What a kind offers to do at the selection. The window makes menus, buttons and shortcuts of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from app.editing.edit import Edit
from models.project.problems import Place

Action = Callable[[Edit], Place | None]
"""One undo step. Returns where the selection goes, in any document; raises InputError to refuse."""


@dataclass(frozen=True)
class Choice:
    label: str
    run: Action


@dataclass(frozen=True)
class Command:
    label: str
    run: Action | None = None
    choices: Callable[[], Sequence[Choice]] | None = None
    """Instead of `run`: the user picks from a searchable list."""
    icon: str = ""
    """A QtAwesome name. Commands with an icon stand on the toolbar."""
    shortcut: str = ""
    menu: str = ""
    """The submenu, if any."""
    enabled: bool = True
    checked: bool | None = None
    then_rename: bool = False
    question: Callable[[], str] | None = None
    """Asked first, where the command reaches further than the user can see."""
    caption: str = ""
    """A word or two to stand beside the icon."""
