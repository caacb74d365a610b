"""Wald's sequential test of an exponential life."""

from collections.abc import Sequence
from dataclasses import dataclass

from app.calculator.definition import COUNT, NOT_NEGATIVE, RISK, WHOLE, Calculator, Input, Quantity, Shape
from app.calculator.methods.failure_log import read_log
from app.calculator.methods.quantities import TIME
from app.calculator.sheet import Refusal, Sheet
from app.calculator.verdicts import Verdict
from app.content.chart import Series, Style
from engine.working.terms import Term, ln, named
from resources.language import N_, _

DECISION = Quantity("decision", N_("Decision"))
_TOTAL = Quantity("total_time", N_("Total operating time"), r"t_{\Sigma}", TIME)
_X = Quantity("x", N_("Total time over Tα"), "x")
_REMAINING = Quantity(
    "remaining_time", N_("Total time still needed, with no more failures"), r"\Delta t_{\Sigma}", TIME
)
_REMAINING_EACH = Quantity("remaining_hours", N_("Test time still needed"), r"\Delta t", TIME)
_VERDICTS = {
    "accept": (N_("Accept: the equipment meets the requirement"), "good"),
    "reject": (N_("Reject: the equipment does not meet the requirement"), "bad"),
    "continue": (N_("Continue: there is not yet enough evidence"), "warning"),
}


@dataclass(frozen=True)
class _Plan:
    """The two lines, with x in units of the acceptable life."""

    slope: Term
    reject_intercept: Term
    accept_intercept: Term
    most_failures: Term | None

    def rejecting(self, x: Term) -> Term:
        """The failures at which the test rejects."""
        line, most = self.slope * x + self.reject_intercept, self.most_failures
        return most if most and most.value < line.value else line

    def accepting(self, failures: Term) -> Term:
        """The x at which the test accepts."""
        line = self.accept_intercept + failures / self.slope
        cut = self.most_failures / self.slope if self.most_failures else line
        return min(line, cut, key=lambda term: term.value)

    def decision(self, x: float, failures: float) -> str:
        if failures >= self.rejecting(named("x", x)).value:
            return "reject"
        return "accept" if x >= self.accepting(named("r", failures)).value else "continue"


def _work_plan(sheet: Sheet) -> _Plan:
    alpha, beta = sheet["alpha"], sheet["beta"]
    if sheet.given["acceptable"] <= sheet.given["rejectable"]:
        raise Refusal("acceptable", _("must be greater than the rejectable life Tβ"))
    if alpha.value + beta.value >= 1:
        raise Refusal("beta", _("the two risks must add up to less than 1"))
    ratio = sheet.step(Quantity("", N_("Discrimination ratio"), "D"), sheet["acceptable"] / sheet["rejectable"])
    rejecting, accepting = ln((1 - beta) / alpha), ln((1 - alpha) / beta)
    plan = _Plan(
        sheet.find(Quantity("slope", N_("Slope of the lines"), "a"), (ratio - 1) / ln(ratio)),
        sheet.find(Quantity("reject_intercept", N_("Start of the rejection line"), "r_0"), rejecting / ln(ratio)),
        sheet.find(Quantity("accept_intercept", N_("Start of the acceptance line"), "t_0"), accepting / (ratio - 1)),
        sheet["max_failures"] if "max_failures" in sheet.given else None,
    )
    expected = ((1 - alpha) * accepting - alpha * rejecting) / (ratio - 1 - ln(ratio))
    sheet.find(Quantity("expected_time", N_("Expected length, in Tα"), "x_e"), expected)
    return plan


def _test(sheet: Sheet) -> None:
    for quantity in (DECISION, _REMAINING_EACH, _REMAINING, _TOTAL):
        sheet.record(quantity, 0.0)
    plan, log = _work_plan(sheet), read_log(sheet)
    running = sheet["units"] * sheet["hours"]
    if sheet.given.get("downtime", 0) > running.value:
        raise Refusal("downtime", _("cannot exceed the number of units times the length of the test"))
    total = sheet.find(_TOTAL, running - sheet["downtime"] if "downtime" in sheet.given else running)
    x, failures = sheet.find(_X, total / sheet["acceptable"]), sheet["failures"]
    rejecting = sheet.step(Quantity("", N_("Failures that would reject"), "r_R"), plan.rejecting(x))
    accepting = sheet.step(Quantity("", N_("Value of x that would accept"), "x_A"), plan.accepting(failures))
    decision = plan.decision(x.value, failures.value)
    text, tone = _VERDICTS[decision]
    sheet.record(DECISION, decision)
    sheet.verdict = Verdict(decision, _(text), tone)
    sheet.write(_(text), rf"{_compared(failures, rejecting)}; \quad {_compared(x, accepting)}")
    if decision == "continue":
        remaining = sheet.find(_REMAINING, accepting * sheet["acceptable"] - total)
        sheet.find(_REMAINING_EACH, remaining / sheet["units"])
    # Downtime has no dates, so it is spread evenly over the test.
    steps = [x.value * time / sheet.given["hours"] if time else 0.0 for time in log]
    _warn_of_earlier_decision(sheet, plan, steps, decision)
    _plot(sheet, plan, steps, x.value)


def _compared(left: Term, right: Term) -> str:
    sign = r"\ge" if left.value >= right.value else "<"
    return f"{left.symbols.text} = {left.numbers.text} {sign} {right.symbols.text} = {right.numbers.text}"


def _warn_of_earlier_decision(sheet: Sheet, plan: _Plan, steps: list[float], decision: str) -> None:
    """A sequential test ends at the first line that the staircase meets."""
    corners = ((before + 1, plan.decision(x, before + after)) for before, x in enumerate(steps) for after in (0, 1))
    number, first = next((corner for corner in corners if corner[1] != "continue"), (0, decision))
    if first == decision:
        return
    if first == "reject":
        message = _("The staircase reached the rejection line at failure {number}; by the plan, the test ended there.")
    else:
        message = _(
            "The staircase reached the acceptance line before failure {number}; by the plan, the test ended there."
        )
    sheet.warnings.append(message.format(number=number))


def _plot(sheet: Sheet, plan: _Plan, steps: list[float], now: float) -> None:
    slope, r0, t0 = plan.slope.value, plan.reject_intercept.value, plan.accept_intercept.value
    failures = sheet.given["failures"]
    if plan.most_failures:
        most = plan.most_failures.value
        end = most / slope
        reject = [(0, min(r0, most)), (max(0, (most - r0) / slope), most), (end, most)]
        accept = [(min(t0, end), 0), (end, max(0, slope * (end - t0))), (end, most)]
    else:
        end = 1.25 * max(now, 2 * t0, t0 + failures / slope)
        reject, accept = [(0, r0), (end, slope * end + r0)], [(t0, 0), (end, slope * (end - t0))]
    lines = [_line(_("Rejection line"), reject, Style.DASHED), _line(_("Acceptance line"), accept, Style.LINE)]
    here = _line(_("Now"), [(now, failures)], Style.POINTS)
    stairs = _line(_("Failures"), [*((x, count) for count, x in enumerate([0, *steps])), (now, failures)], Style.STEPS)
    # Without a log, nobody knows where the steps were.
    series = [stairs, *lines, here] if len(steps) == failures else [here, *lines]
    sheet.plot(_("Test chart"), _X, Quantity("", N_("Failures")), *series)


def _line(name: str, corners: Sequence[tuple[float, float]], style: Style) -> Series:
    return Series(name, [x for x, _y in corners], [y for _x, y in corners], style)


CALCULATORS = [
    Calculator(
        "sequential-test",
        N_("Sequential reliability test"),
        N_("Accept or reject a type of equipment as its failures come in."),
        (
            Input("equipment", N_("Type of equipment"), shape=Shape.TEXT, optional=True),
            Input("units", N_("Units on test"), "N", rule=COUNT, example="14"),
            Input("acceptable", N_("Acceptable mean life"), r"T_{\alpha}", TIME, example="20000"),
            Input("rejectable", N_("Rejectable mean life"), r"T_{\beta}", TIME, example="10000"),
            Input("alpha", N_("Supplier's risk"), r"\alpha", rule=RISK, example="0.05"),
            Input("beta", N_("Customer's risk"), r"\beta", rule=RISK, example="0.05"),
            Input(
                "hours", N_("Length of the test so far"), "t", TIME, rule=NOT_NEGATIVE, optional=True, example="4392"
            ),
            Input("failures", N_("Failures, if no log is kept"), "r", rule=WHOLE, optional=True, example="0"),
            Input("start", N_("Date of the start"), shape=Shape.DATE, optional=True),
            Input("end", N_("Date of the end, instead of the length"), shape=Shape.DATE, optional=True),
            Input("log", N_("Failure log: on each line a date, then what failed"), shape=Shape.LOG, optional=True),
            Input("downtime", N_("Downtime of all the units"), "t_d", TIME, rule=NOT_NEGATIVE, optional=True),
            Input(
                "max_failures",
                N_("Failures at which the test is cut short"),
                r"r_{\max}",
                rule=COUNT,
                optional=True,
                example="25",
            ),
        ),
        _test,
    )
]
