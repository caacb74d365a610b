"""The tables of a fault tree's results."""

from collections.abc import Iterable, Mapping, Sequence

from app.content.blocks import Cell, CellValue, Heading, Table
from engine.quantification.common_cause import failing_in
from engine.quantification.outcomes import Study
from models.fault_tree.graph import below
from models.fault_tree.records import Event, FaultTree, Gate
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import _

_DIGITS = 4


def event_code(project: Project, id: str) -> str:
    """A joint failure of a common-cause group is its members' codes in brackets."""
    codes = [project.get(Event, each).name for each in failing_in(id)]
    return codes[0] if len(codes) == 1 else f"[{' '.join(codes)}]"


def in_code_order(project: Project, ids: Iterable[str]) -> list[tuple[str, str]]:
    """Each code with its id."""
    return sorted((event_code(project, id), id) for id in ids)


def _description(project: Project, id: str) -> str:
    events = [project.get(Event, each) for each in failing_in(id)]
    if len(events) == 1:
        return events[0].label
    return _("Common cause: {events}").format(events=", ".join(each.label or each.name for each in events))


def _row(*values: CellValue) -> list[Cell]:
    return [Cell(value) for value in values]


def cut_set_table(project: Project, result: Study) -> Table:
    headings = [
        Heading(_("No."), 6),
        Heading(_("Order"), 9),
        Heading(_("Probability"), 14),
        Heading(_("Of the top, %"), 12, digits=3),
        Heading(_("Events"), 22),
        Heading(_("Description"), 70),
    ]
    rows = []
    for number, cut_set in enumerate(result.cut_sets, 1):
        events, probability = in_code_order(project, cut_set.events), cut_set.probability
        codes = " · ".join(code for code, _id in events) or _("(the top event is certain)")
        labels = "; ".join(filter(None, (_description(project, id) for _code, id in events)))
        comparable = result.coherent and probability is not None and result.probability
        share = 100 * (probability or 0) / comparable if comparable else None
        rows.append(_row(number, len(events), probability, share, codes, labels))
    note = "" if result.total_cut_sets else _("There are none: the top event is impossible.")
    if len(rows) != result.cut_set_count:
        template = _("Listed: the first {listed} of {count}.")
        note = template.format(listed=len(rows), count=format_number(result.cut_set_count))
    marks = [tuple(id for each in cut_set.events for id in failing_in(each)) for cut_set in result.cut_sets]
    return Table(_("Cut sets"), headings, rows, marks, note, caption=_("Minimal cut sets of the tree"))


def order_table(count_by_order: Sequence[int]) -> Table:
    rows = [_row(order, count) for order, count in enumerate(count_by_order) if count]
    headings = [Heading(_("Order"), 9), Heading(_("Minimal cut sets"), 24)]
    return Table(_("By order"), headings, rows, caption=_("Numbers of cut sets by order"))


def importance_table(project: Project, result: Study) -> Table:
    measures = (_("Birnbaum"), _("Criticality"), _("Fussell–Vesely"), _("Diagnosis"), "RAW", "RRW")
    headings = [
        Heading(_("Event"), 14),
        *(Heading(text, 15, digits=_DIGITS) for text in (_("Probability"), *measures)),
        Heading(_("Description"), 50),
    ]
    found = result.importance or {}
    # Rounded, so that equal events stay in the order of their codes.
    weights = {id: float(f"{abs(each.criticality or 0):.10g}") for id, each in found.items()}
    ranked = sorted(in_code_order(project, found), key=lambda pair: -weights[pair[1]])
    rows = []
    for code, id in ranked:
        of = found[id]
        numbers = of.birnbaum, of.criticality, of.fussell_vesely, of.diagnosis, of.raw, of.rrw
        rows.append(_row(code, result.event_probabilities[id], *numbers, _description(project, id)))
    notes = []
    if approximate := [code for code, id in ranked if found[id].approximate]:
        which = _("every event") if len(approximate) == len(ranked) else ", ".join(approximate)
        notes.append(_("Fussell–Vesely is approximate, as the sum over cut sets, for {events}.").format(events=which))
    if not result.coherent:
        notes.append(_("Fussell–Vesely is undefined under NOT logic."))
    return Table(
        _("Importance"),
        headings,
        rows,
        [tuple(failing_in(id)) for _code, id in ranked],
        " ".join(notes),
        caption=_("Importance of the basic events"),
    )


def gate_table(project: Project, tree: FaultTree, probabilities: Mapping[str, float | None]) -> Table:
    gates = [node for node in below(project, tree.top) if isinstance(node, Gate)]
    headings = [Heading(_("Gate"), 14), Heading(_("Probability"), 14), Heading(_("Description"), 70)]
    rows = [_row(gate.name, probabilities.get(gate.id), gate.label) for gate in gates]
    return Table(
        _("Gates"),
        headings,
        rows,
        [(gate.id,) for gate in gates],
        caption=_("Probabilities of the intermediate events"),
    )
