"""A bow-tie's results and its barrier register, as blocks and as JSON."""

from typing import Any

from app.bow_tie.names import TYPES, codes_of, effectiveness_name, head_title, type_name
from app.bow_tie.problems import is_quantified, lacks_barrier
from app.content.blocks import Block, Cell, Fact, Facts, Heading, Paragraph, Table
from app.content.working import Step, Working
from app.event_tree.working import risk_steps, tex_product
from app.linking.logic import logic_title
from app.risk_matrix import assessment
from app.risk_matrix.assessment import Assessed
from engine.bow_tie.analysis import Frequencies
from models.bow_tie import lines
from models.bow_tie.lines import Head, barriers_of, barriers_on, consequences_of, placements_on, threats_of
from models.bow_tie.records import Barrier, BowTie, Consequence, Effectiveness, Placement, Threat
from models.project.project import Project
from models.risk_matrix.records import Outcome
from resources.language import _

_TONES = {Effectiveness.HIGH: "good", Effectiveness.MEDIUM: "warning", Effectiveness.LOW: "bad"}


def result_blocks(project: Project, bow_tie: BowTie, result: Frequencies) -> list[Block]:
    heads: list[Head] = [*threats_of(project, bow_tie.id), *consequences_of(project, bow_tie.id)]
    bare = sum(lacks_barrier(project, head) for head in heads)
    counts = [Fact(_("Barriers"), len(barriers_of(project, bow_tie.id)))]
    counts += [Fact(_("Lines with no barrier"), bare, "warning")] if bare else []
    register = _register(project, bow_tie, result)
    if not is_quantified(project, bow_tie.id):
        return [Facts(_("Results"), counts), register]
    parts = _assessed(project, bow_tie, result)
    outcomes = assessment.by_outcome(parts)
    return [
        Facts(
            _("Results"), [Fact(_("Top event, 1/year"), result.top), *assessment.risk_facts(project, outcomes), *counts]
        ),
        Paragraph("", _("The numbers take all threats and barriers to be independent.")),
        register,
        _threat_table(project, bow_tie, result),
        *assessment.assessment_blocks(project, outcomes),
        _working(project, bow_tie, result, parts),
    ]


def _line_marks(project: Project, head: Head) -> tuple[str, ...]:
    return (head.id, *(each.id for each in placements_on(project, head.id)))


def _assessed(project: Project, bow_tie: BowTie, result: Frequencies) -> list[Assessed]:
    return [
        Assessed(project.get(Outcome, each.outcome), result.through[each.id], _line_marks(project, each))
        for each in consequences_of(project, bow_tie.id)
    ]


def _threat_table(project: Project, bow_tie: BowTie, result: Frequencies) -> Table:
    headings = [Heading(_("Threat"), 40), Heading(_("Frequency, 1/year"), 16), Heading(_("Barriers"), 18)]
    headings += [Heading(_("Reaches the top event, 1/year"), 20), Heading(_("Share, %"), 10, digits=3)]
    codes, threats, rows = codes_of(project, bow_tie.id), threats_of(project, bow_tie.id), []
    for threat in threats:
        through = result.through[threat.id]
        share = 100 * through / result.top if through is not None and result.top else None
        barriers = ", ".join(codes[each.id] for each in barriers_on(project, threat.id))
        rows.append([*map(Cell, (head_title(project, threat), result.own[threat.id], barriers, through, share))])
    return Table(_("Threats"), headings, rows, [_line_marks(project, each) for each in threats])


def _role(head: Head) -> str:
    if isinstance(head, Threat):
        return _("Preventive")
    return _("Mitigating") if isinstance(head, Consequence) else _("Against an escalation factor")


def _register(project: Project, bow_tie: BowTie, result: Frequencies) -> Table:
    ratings = [(effectiveness_name(each), tone) for each, tone in _TONES.items()]
    headings = [
        Heading(_("No."), 6),
        Heading(_("Barrier"), 32),
        Heading(_("Role"), 18),
        Heading(_("Guards against"), 32),
        Heading(_("Type"), 18, choices=[type_name(each) for each in TYPES]),
        Heading(_("Owner"), 20),
        Heading(_("Effectiveness"), 16, choices=[name for name, _tone in ratings], tones=ratings),
        Heading(_("Probability of failure"), 14),
        Heading(_("Fault tree"), 22),
        Heading(_("Escalation factors"), 28),
        Heading(_("Supporting activities"), 28),
        Heading(_("Notes"), 24),
    ]
    uses: dict[str, list[tuple[Head, Placement]]] = {}
    for head in lines.heads_of(project, bow_tie.id):
        for placement in placements_on(project, head.id):
            uses.setdefault(placement.barrier, []).append((head, placement))
    codes = codes_of(project, bow_tie.id)
    rows = [
        [Cell(codes[id]), *_register_row(project, bow_tie, project.get(Barrier, id), used, result)]
        for id, used in uses.items()
    ]
    marks = [tuple(placement.id for _head, placement in used) for used in uses.values()]
    return Table(_("Barrier register"), headings, rows, marks, frozen=2)


def _register_row(
    project: Project, bow_tie: BowTie, barrier: Barrier, used: list[tuple[Head, Placement]], result: Frequencies
) -> list[Cell]:
    factors = (each.name for _head, placement in used for each in lines.factors_of(project, placement.id))
    activities = (each.name for each in lines.activities_of(project, bow_tie.id) if barrier.id in each.barriers)
    return [
        Cell(barrier.name),
        Cell("; ".join(dict.fromkeys(_role(head) for head, _placement in used))),
        Cell("; ".join(dict.fromkeys(head_title(project, head) for head, _placement in used))),
        Cell(type_name(barrier.type)),
        Cell(barrier.owner),
        Cell(effectiveness_name(barrier.effectiveness), _TONES.get(barrier.effectiveness, "")),
        Cell(result.own[barrier.id]),
        Cell(logic_title(project, barrier.logic) if barrier.linked else ""),
        Cell("; ".join(dict.fromkeys(factors))),
        Cell("; ".join(activities)),
        Cell(barrier.notes),
    ]


def _working(project: Project, bow_tie: BowTie, result: Frequencies, parts: list[Assessed]) -> Working:
    def along(head: Head) -> str:
        return tex_product(result.own[each.id] for each in (head, *barriers_on(project, head.id)))

    top, unit = tex_product([result.top]), _("1/year")
    terms = " + ".join(map(along, threats_of(project, bow_tie.id))) or top
    steps = [Step(bow_tie.top_event or _("Top event"), ["F_0", r"\sum f_i \cdot \prod q_{ij}", terms, top], unit)]
    for number, each in enumerate(consequences_of(project, bow_tie.id), 1):
        formulas = [f"F_{{{number}}}", rf"{top} \cdot {along(each)}", tex_product([result.through[each.id]])]
        steps.append(Step(head_title(project, each), formulas, unit))
    return Working(_("Working"), steps + risk_steps(parts))


def result_summary(project: Project, bow_tie: BowTie, result: Frequencies) -> dict[str, Any]:
    def barriers(head: Head) -> list[str]:
        return [each.name for each in barriers_on(project, head.id)]

    parts = _assessed(project, bow_tie, result)
    outcomes = assessment.by_outcome(parts)
    verdicts = {each.outcome.id: each.verdict(project) for each in outcomes}
    return {
        "hazard": bow_tie.hazard,
        "top_event": bow_tie.top_event,
        "frequency": result.top,
        "risk": assessment.total_risk(outcomes),
        "threats": [
            {"name": each.name, "frequency": result.own[each.id], "contribution": result.through[each.id]}
            | {"barriers": barriers(each)}
            for each in threats_of(project, bow_tie.id)
        ],
        "consequences": [
            assessment.outcome_summary(project, part)
            | {"assessment": verdicts[each.outcome], "barriers": barriers(each)}
            for each, part in zip(consequences_of(project, bow_tie.id), parts, strict=True)
        ],
        "categories": assessment.category_summary(project, outcomes),
        "barriers": [
            {"name": each.name, "type": each.type, "owner": each.owner, "effectiveness": each.effectiveness}
            | {"probability": result.own[each.id]}
            for each in barriers_of(project, bow_tie.id)
        ],
    }
