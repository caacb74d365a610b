"""Each sequence's product, and the sum that gives the risk, as working."""

from collections.abc import Iterable, Sequence

from app.content.working import Step, Working
from app.risk_matrix.assessment import Assessed, outcome_name, total_risk
from engine.event_tree.analysis import Sequences
from models.notation.tex import tex_number
from resources.language import _

_MOST_STEPS = 200


def tex_product(values: Iterable[float | None]) -> str:
    return r" \cdot ".join(r"\text{?}" if value is None else tex_number(value) for value in values)


def sequence_working(result: Sequences, ends: Sequence[Assessed], yearly: bool) -> Working:
    """A linked branch enters with its probability given the path before it, so the product is exact."""
    symbol, unit = ("F", _("1/year")) if yearly else ("P", "")
    steps = []
    for number, (end, each) in enumerate(zip(result.ends()[:_MOST_STEPS], ends, strict=False), 1):
        start, *branches = result.path(end)
        values = [start.conditional, *(one.conditional for one in branches if one.step.chance != (1.0, ()))]
        formulas = [f"{symbol}_{{{number}}}", tex_product(values), tex_product([end.frequency])]
        steps.append(Step(f"{number}. {outcome_name(each.outcome)}", list(dict.fromkeys(formulas)), unit))
    return Working(_("Working"), steps + risk_steps(ends, symbol))


def risk_steps(parts: Sequence[Assessed], symbol: str = "F") -> list[Step]:
    risk = total_risk(parts)
    if risk is None or len(parts) > _MOST_STEPS:
        return []
    terms = " + ".join(tex_product([each.frequency, each.outcome.damage]) for each in parts)
    return [Step(_("Risk"), ["R", rf"\sum {symbol}_i \cdot U_i", terms, tex_number(risk)])]
