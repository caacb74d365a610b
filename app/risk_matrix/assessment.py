"""Outcomes with their frequencies: risk, totals by category, and places on the matrix."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from app.content.blocks import Block, Cell, Fact, Heading, Table
from engine.event_tree.chance import product, total
from models.notation.numbers import format_number
from models.project.project import Project
from models.risk_matrix.matrix import Matrix, Verdict, matrix_of, verdict_on
from models.risk_matrix.records import Category, FrequencyBand, Outcome
from resources.language import N_, _

VERDICTS = {
    Verdict.ACCEPTABLE: N_("Acceptable"),
    Verdict.TOLERABLE: N_("Tolerable"),
    Verdict.INTOLERABLE: N_("Intolerable"),
}
TONES = {Verdict.ACCEPTABLE: "good", Verdict.TOLERABLE: "warning", Verdict.INTOLERABLE: "bad"}
_SIGNS = {Verdict.ACCEPTABLE: "+", Verdict.TOLERABLE: "!", Verdict.INTOLERABLE: "!!!"}
_MOST_IN_LEGEND = 6


class Assessed(NamedTuple):
    outcome: Outcome
    frequency: float | None
    marks: tuple[str, ...] = ()

    @property
    def risk(self) -> float | None:
        damage = self.outcome.damage
        return product([self.frequency, damage if damage is None or damage >= 0 else None])

    def verdict(self, project: Project) -> Verdict | None:
        return verdict_on(project.find(Category, self.outcome.category), self.frequency)


def by_outcome(parts: Sequence[Assessed]) -> list[Assessed]:
    """Whatever ends in the same outcome is summed."""
    groups: dict[str, list[Assessed]] = {}
    for part in parts:
        groups.setdefault(part.outcome.id, []).append(part)
    return [Assessed(group[0].outcome, _frequency(group), _marks(group)) for group in groups.values()]


def _frequency(parts: Sequence[Assessed]) -> float | None:
    return total(part.frequency for part in parts)


def _marks(parts: Sequence[Assessed]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(mark for part in parts for mark in part.marks))


def total_risk(outcomes: Sequence[Assessed]) -> float | None:
    return total(each.risk for each in outcomes) if outcomes else None


def by_category(project: Project, outcomes: Sequence[Assessed]) -> list[tuple[Category | None, list[Assessed]]]:
    categories: list[Category | None] = [*matrix_of(project).categories, None]
    groups = [(each, [one for one in outcomes if one.outcome.category == (each and each.id)]) for each in categories]
    return [(category, group) for category, group in groups if group]


def outcome_name(outcome: Outcome) -> str:
    return outcome.name or _("(unnamed outcome)")


def verdict_cell(verdict: Verdict | None) -> Cell:
    return Cell(_(VERDICTS[verdict]), TONES[verdict]) if verdict else Cell("")


def risk_facts(project: Project, outcomes: Sequence[Assessed], *, yearly: bool = True) -> list[Fact]:
    facts = []
    if any(each.outcome.damage is not None for each in outcomes):
        facts.append(Fact(_("Risk: damage per year") if yearly else _("Expected damage"), total_risk(outcomes)))
    verdicts = [verdict_on(category, _frequency(group)) for category, group in by_category(project, outcomes)]
    worst = next((each for each in reversed(Verdict) if each in verdicts), None)
    # What is unknown or has no category may be worse than all the rest.
    if yearly and worst and (worst is Verdict.INTOLERABLE or None not in verdicts):
        facts.append(Fact(_("Against the risk matrix"), _(VERDICTS[worst]), TONES[worst]))
    return facts


def assessment_blocks(project: Project, outcomes: Sequence[Assessed], *, yearly: bool = True) -> list[Block]:
    """Without `yearly` the numbers are probabilities, which the matrix cannot judge."""
    blocks: list[Block] = [_outcome_table(project, outcomes, yearly)]
    if any(each.outcome.category for each in outcomes):
        blocks.append(_category_table(project, outcomes, yearly))
    if yearly:
        blocks.append(_matrix_table(matrix_of(project), outcomes))
    return blocks


def frequency_heading(yearly: bool) -> Heading:
    return Heading(_("Frequency, 1/year") if yearly else _("Probability"), 16)


def _judgement_headings(yearly: bool) -> list[Heading]:
    return [Heading(_("Tolerable, 1/year"), 16), Heading(_("Assessment"), 16)] if yearly else []


def _judgement(category: Category | None, frequency: float | None, yearly: bool) -> list[Cell]:
    limit = "" if category is None or category.tolerable is None else category.tolerable
    return [Cell(limit), verdict_cell(verdict_on(category, frequency))] if yearly else []


def _outcome_table(project: Project, outcomes: Sequence[Assessed], yearly: bool) -> Table:
    headings = [Heading(_("No."), 6), Heading(_("Outcome"), 40), Heading(_("Category"), 18), frequency_heading(yearly)]
    headings += [Heading(_("Damage")), Heading(_("Risk")), *_judgement_headings(yearly)]
    rows = []
    for number, each in enumerate(outcomes, 1):
        category = project.find(Category, each.outcome.category)
        values = outcome_name(each.outcome), category.name if category else "", each.frequency, each.outcome.damage
        risk = Cell(each.risk, formula="" if each.risk is None else "={3}*{4}")
        rows.append([Cell(_code(number)), *map(Cell, values), risk, *_judgement(category, each.frequency, yearly)])
    return Table(_("Outcomes"), headings, rows, [each.marks for each in outcomes])


def _category_table(project: Project, outcomes: Sequence[Assessed], yearly: bool) -> Table:
    headings = [Heading(_("Category"), 22), Heading(_("Outcomes"), 44), frequency_heading(yearly), Heading(_("Risk"))]
    groups, rows = by_category(project, outcomes), []
    for category, group in groups:
        names = "; ".join(outcome_name(each.outcome) for each in group)
        values = category.name if category else _("No category"), names, _frequency(group), total_risk(group)
        rows.append([*map(Cell, values), *_judgement(category, _frequency(group), yearly)])
    marks = [_marks(group) for _category, group in groups]
    return Table(
        _("By category"), headings + _judgement_headings(yearly), rows, marks, caption=_("Risk by category of severity")
    )


def _code(number: int) -> str:
    return _("O{number}").format(number=number)


def _matrix_table(matrix: Matrix, outcomes: Sequence[Assessed]) -> Table:
    """Outcomes stand in it by their codes, so that the whole matrix is seen at once."""
    placed = [
        (matrix.band_of(each.frequency), _code(number), each)
        for number, each in enumerate(outcomes, 1)
        if each.frequency is not None and each.outcome.category
    ]
    rows, marks = [], []
    for band, ceiling in zip(matrix.bands, [math.inf, *(band.start for band in matrix.bands)], strict=False):
        within = {code: each for found, code, each in placed if found == band}
        cells = [_matrix_cell(category, ceiling, within) for category in matrix.categories]
        rows.append([Cell(_band_title(band, ceiling, band is matrix.bands[-1])), *cells])
        marks.append(_marks(list(within.values())))
    headings = [Heading(_("Frequency, 1/year"), 24)]
    headings += [Heading(each.name, max(8, min(len(each.name) + 1, 18))) for each in matrix.categories]
    notes = [
        _("+ acceptable; ! tolerable, reduce where practicable; !!! intolerable. A cell is rated by its worst case.")
    ]
    if 0 < len(placed) <= _MOST_IN_LEGEND:
        notes.append("; ".join(f"{code}: {outcome_name(each.outcome)}" for _band, code, each in placed) + ".")
    if missing := len(outcomes) - len(placed):
        notes.append(_("Outcomes left off for want of a category or a frequency: {count}.").format(count=missing))
    return Table(_("Risk matrix"), headings, rows, marks, " ".join(notes))


def _matrix_cell(category: Category, ceiling: float, within: Mapping[str, Assessed]) -> Cell:
    verdict = verdict_on(category, ceiling) or Verdict.ACCEPTABLE
    codes = ", ".join(code for code, each in within.items() if each.outcome.category == category.id)
    return Cell(f"[{_SIGNS[verdict]}] {codes}".strip(), TONES[verdict])


def _band_title(band: FrequencyBand, ceiling: float, rarest: bool) -> str:
    bound = f"< {format_number(ceiling)}" if rarest else f"≥ {format_number(band.start)}"
    return f"{band.name}, {bound}" if band.name else bound


def outcome_summary(project: Project, each: Assessed, *, yearly: bool = True) -> dict[str, Any]:
    category = project.find(Category, each.outcome.category)
    return {
        "name": each.outcome.name,
        "frequency": each.frequency,
        "category": category and category.name,
        "damage": each.outcome.damage,
        "risk": each.risk,
        "assessment": each.verdict(project) if yearly else None,
    }


def category_summary(project: Project, outcomes: Sequence[Assessed], *, yearly: bool = True) -> list[dict[str, Any]]:
    return [
        {
            "name": category.name,
            "frequency": _frequency(group),
            "risk": total_risk(group),
            "assessment": verdict_on(category, _frequency(group)) if yearly else None,
        }
        for category, group in by_category(project, outcomes)
        if category
    ]
