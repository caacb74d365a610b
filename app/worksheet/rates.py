"""Sets failure rates from outside a worksheet."""

from app.editing.edit import Edit
from models.project.problems import InputError
from models.system.records import FailureMode, Item
from resources.language import _


def set_rate(edit: Edit, target: Item | FailureMode, rate: float | None) -> None:
    """An item's λp, which its modes share by their α, or one mode's own rate."""
    if rate is not None and rate < 0:
        raise InputError(_("a failure rate cannot be negative"))
    edit.update(target, rate=rate)
