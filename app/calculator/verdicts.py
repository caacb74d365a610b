"""The scales of three bands on which a result is judged. A project may move their limits."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from app.calculator.units import Dimension, unit_text
from app.editing.edit import Edit
from models.calculator.records import VerdictScale
from models.notation.numbers import format_number
from models.project.problems import InputError
from models.project.project import Project
from resources.language import N_, _


class Verdict(NamedTuple):
    grade: str
    """The same in every language."""
    text: str
    tone: str = ""


@dataclass(frozen=True)
class Scale:
    name: str
    judged_by: str
    dimension: Dimension
    """The limits are in hours."""
    lower: float
    upper: float
    bands: tuple[Verdict, ...]
    """From the smallest values to the largest; untranslated."""
    middle_holds_upper: bool = False

    @property
    def caption(self) -> str:
        return ", ".join(filter(None, [_(self.judged_by), unit_text("hour", self.dimension)]))

    def verdict(self, value: float) -> Verdict:
        # A value that is on a limit but for rounding counts as on it.
        value = float(f"{value:.13g}")
        above = value > self.upper if self.middle_holds_upper else value >= self.upper
        band = self.bands[2 if above else 1 if value >= self.lower else 0]
        return band._replace(text=_(band.text))

    def description(self) -> str:
        middle = _("from {lower} up to {upper}") if self.middle_holds_upper else _("from {lower}, below {upper}")
        ranges = [_("below {lower}"), middle, _("above {upper}") if self.middle_holds_upper else _("from {upper}")]
        limits = {"lower": format_number(self.lower), "upper": format_number(self.upper)}
        parts = [
            f"{text.format(**limits)} — {_(band.text).lower()}" for text, band in zip(ranges, self.bands, strict=True)
        ]
        return _("Scale ({quantity}): {bands}.").format(
            quantity=self.caption[:1].lower() + self.caption[1:], bands="; ".join(parts)
        )


_RISING = (
    Verdict("low", N_("Reliability is low"), "bad"),
    Verdict("medium", N_("Reliability is medium"), "warning"),
    Verdict("high", N_("Reliability is high"), "good"),
)
_RISKS = (
    Verdict("small", N_("The risk is small"), "good"),
    Verdict("medium", N_("The risk is medium"), "warning"),
    Verdict("high", N_("The risk is high"), "bad"),
)
_SCALES = (
    Scale("reliability", N_("Probability of no failure"), Dimension.NONE, 0.65, 0.95, _RISING),
    Scale("life", N_("Mean time to failure"), Dimension.TIME, 300.0, 1000.0, _RISING),
    Scale("hazard", N_("Hazard rate"), Dimension.RATE, 0.0065, 0.06, _RISING[::-1]),
    Scale("rate", N_("Predicted failure rate"), Dimension.RATE, 3e-7, 5e-5, _RISING[::-1], middle_holds_upper=True),
    Scale("risk", N_("Risk"), Dimension.NONE, 1e5, 3e6, _RISKS, middle_holds_upper=True),
)


def scale_named(project: Project, name: str) -> Scale:
    scale, own = next(each for each in _SCALES if each.name == name), _own_limits(project, name)
    return replace(scale, lower=own.lower, upper=own.upper) if own else scale


def set_limits(edit: Edit, name: str, lower: float, upper: float) -> None:
    if not 0 <= lower < upper:
        raise InputError(_("the lower limit must be less than the upper one, and not negative"))
    if name == "reliability" and upper > 1:
        raise InputError(_("must be from 0 to 1"))
    own = _own_limits(edit.project, name) or edit.add(VerdictScale(name=name, lower=lower, upper=upper))
    edit.update(own, lower=lower, upper=upper)


def _own_limits(project: Project, name: str) -> VerdictScale | None:
    return next((each for each in project.all(VerdictScale) if each.name == name), None)
