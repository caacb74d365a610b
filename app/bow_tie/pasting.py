"""Adds a copy of a line or a barrier to a bow-tie."""

from dataclasses import replace
from typing import TYPE_CHECKING

from app.bow_tie.editing import add_consequence, place_barrier, put
from models.bow_tie.lines import Head, factors_of, placements_on
from models.bow_tie.records import Barrier, BowTie, Consequence, EscalationFactor, Placement, Threat
from models.project.problems import InputError
from models.project.project import Project
from models.project.record import Record, new_id
from models.risk_matrix.records import Outcome
from resources.language import _

if TYPE_CHECKING:
    from app.drawing.branches import Planting


def add_copied_part(planting: "Planting", bow_tie: str, target: Record, source: Project, part: Record) -> Record:
    """A barrier is used again, unless it is pasted as new."""
    edit = planting.edit
    if isinstance(part, Placement) and isinstance(target, Head | Placement):
        return _copy_placement(planting, target.line if isinstance(target, Placement) else target.id, source, part)
    copy: Head
    if isinstance(part, Threat):
        logic = part.logic if part.logic in edit.project else None
        copy = put(edit, replace(part, id=new_id(), bow_tie=bow_tie, logic=logic), "bow_tie")
    elif isinstance(part, Consequence):
        outcome = source.get(Outcome, part.outcome)
        category = outcome.category if outcome.category in edit.project else None
        outcome = edit.add(replace(outcome, id=new_id(), category=category))
        probability = None if part.linked else part.probability
        copy = edit.update(add_consequence(edit, bow_tie, outcome=outcome.id), probability=probability)
    elif isinstance(part, EscalationFactor) and isinstance(target, Placement) and _takes_factors(planting, target):
        copy = put(edit, replace(part, id=new_id(), placement=target.id), "placement")
    elif isinstance(part, BowTie):
        raise InputError(_("Copy a threat, a consequence, a barrier or an escalation factor."))
    else:
        raise InputError(_("Paste a barrier on a line, and an escalation factor on a barrier."))
    for placement in placements_on(source, part.id):
        _copy_placement(planting, copy.id, source, placement)
    return copy


def _takes_factors(planting: "Planting", placement: Placement) -> bool:
    return planting.edit.project.find(EscalationFactor, placement.line) is None


def _copy_placement(planting: "Planting", line: str, source: Project, original: Placement) -> Placement:
    edit, barrier = planting.edit, source.get(Barrier, original.barrier)
    if planting.as_new or barrier.id not in edit.project:
        logic = barrier.logic if barrier.logic in edit.project else None
        barrier = edit.add(replace(barrier, id=new_id() if planting.as_new else barrier.id, logic=logic))
    placement = place_barrier(edit, line, barrier=barrier.id)
    for factor in factors_of(source, original.id) if _takes_factors(planting, placement) else ():
        add_copied_part(planting, "", placement, source, factor)
    return placement
