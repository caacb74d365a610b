"""A fault tree's results, as blocks."""

from collections.abc import Iterator

from app.content.blocks import Block, Fact, Facts, Paragraph
from app.fault_tree.working import tree_working
from app.quantification.charts import curve_chart, histogram_chart
from app.quantification.tables import cut_set_table, gate_table, importance_table, order_table
from engine.quantification.common_cause import failing_in
from engine.quantification.outcomes import Study, Uncertainty
from models.fault_tree.records import Event, FaultTree
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import N_, _

_MOST_NAMED = 12
_SHOWN_PERCENTILES = (5, 25, 50, 75, 95)
_PARTS = {
    "cut_sets": N_("Cut sets"),
    "importance": N_("Importance"),
    "gate_probabilities": N_("Gates' probabilities"),
    "over_time": N_("Probability over time"),
    "trials": N_("Uncertainty"),
}


def result_blocks(project: Project, tree: FaultTree, result: Study | None) -> list[Block]:
    if result is None:
        return [Paragraph(_("Results"), _("No results yet: the tree is unfinished. The problems list says where."))]
    blocks: list[Block] = [Facts(_("Results"), list(_facts(result)))]
    blocks += [Paragraph("", text) for text in _notes(project, result)]
    if result.uncertainty:
        blocks.append(Facts(_("Uncertainty"), list(_uncertainty(result.uncertainty))))
    blocks.append(Facts(_("Settings"), list(_settings(result))))
    if result.count_by_order is not None:
        blocks += [cut_set_table(project, result), order_table(result.count_by_order)]
    if result.importance:
        blocks.append(importance_table(project, result))
    if result.gate_probabilities and any(each is not None for each in result.gate_probabilities.values()):
        blocks.append(gate_table(project, tree, result.gate_probabilities))
    if result.curve:
        blocks.append(curve_chart(result.curve))
    if result.uncertainty:
        blocks.append(histogram_chart(result.uncertainty))
    return [*blocks, *tree_working(project, tree)]


def _facts(result: Study) -> Iterator[Fact]:
    yield Fact(_("Top event probability"), result.probability)
    if result.omissions:
        yield Fact(_("Not found (see why below)"), ", ".join(_(_PARTS[part]) for part in result.omissions), "warning")
    if curve := result.curve:
        yield Fact(_("Average over the mission"), curve.average)
        yield Fact(_("SIL band, low demand"), f"SIL {curve.sil}" if curve.sil else _("below SIL 1"))
        yield Fact(_("Highest during the mission"), curve.peak)
    if result.cut_set_count is not None:
        limited = result.cut_set_count != result.total_cut_sets
        yield Fact(_("Minimal cut sets within the limits") if limited else _("Minimal cut sets"), result.cut_set_count)
        if limited:
            yield Fact(_("Minimal cut sets in all"), result.total_cut_sets)
    if result.rare_event is not None:
        yield Fact(_("Rare-event approximation"), result.rare_event)
        yield Fact(_("Min-cut upper bound"), result.upper_bound)


def _uncertainty(spread: Uncertainty) -> Iterator[Fact]:
    yield Fact(_("Monte Carlo mean"), spread.mean)
    yield Fact(_("Standard error of the mean"), spread.standard_error)
    yield Fact(_("Standard deviation"), spread.deviation)
    for level in _SHOWN_PERCENTILES:
        yield Fact(_("Percentile {level} %").format(level=level), spread.percentiles[level])


def _settings(result: Study) -> Iterator[Fact]:
    plan = result.plan
    yield Fact(_("Mission time, h"), format_number(result.mission_time))
    if plan.cut_sets and plan.max_order is not None:
        yield Fact(_("Highest order of a cut set"), plan.max_order)
    if plan.cut_sets and plan.min_probability and result.probability is not None:
        yield Fact(_("Lowest probability of a cut set"), plan.min_probability)
    if result.uncertainty:
        yield Fact(_("Monte Carlo trials"), plan.trials)
        yield Fact(_("Random seed"), str(plan.seed))


def _notes(project: Project, result: Study) -> Iterator[str]:
    if result.unknown:
        names = sorted({project.get(Event, id).name for each in result.unknown for id in failing_in(each)})
        listed = ", ".join(names[:_MOST_NAMED]) + (", …" if len(names) > _MOST_NAMED else "")
        yield _("Events with no probability: {names}.").format(names=listed)
    if not result.coherent and result.rare_event is not None:
        yield _("The tree has NOT logic, which the two approximations from cut sets leave out.")
    yield from result_warnings(result)


def result_warnings(result: Study) -> Iterator[str]:
    for part, cause in result.omissions.items():
        yield f"{_(_PARTS[part])}: {cause}"
    if result.uncertainty and result.uncertainty.clipped:
        template = _("Trials in which a number fell out of its range and was taken at the bound: {count}.")
        yield template.format(count=format_number(result.uncertainty.clipped))
