"""The rules that an RCM worksheet must keep."""

from collections.abc import Iterator, Sequence

from app.maintenance.decisions import Decision, policy_name
from app.worksheet.rules import Finding
from app.worksheet.sheet import Sheet
from engine.maintenance.decision import AGELESS_PATTERNS, Consequence, Policy, cheapest
from models.notation.numbers import format_number
from models.project.problems import Severity
from models.worksheet.records import Row
from resources.language import _

SCHEDULED = (Policy.ON_CONDITION, Policy.RESTORATION, Policy.DISCARD, Policy.FAILURE_FINDING, Policy.COMBINATION)


def policy_holds(sheet: Sheet, rows: Sequence[Row]) -> Iterator[Finding]:
    for row in rows:
        policy, interval = sheet.reading(row, "policy").sound, sheet.reading(row, "interval").number
        yield from _suits_the_consequence(sheet, row)
        if policy in (*SCHEDULED, Policy.CHANGE) and not sheet.value(row, "task"):
            yield Finding(row.id, "task", _("the policy has no task"))
        if policy in SCHEDULED:
            yield from _has_an_interval(sheet, row)
        # In a combination, a row's P-F interval or wear-out age tells which kind of task it is.
        combined = policy == Policy.COMBINATION
        if policy == Policy.ON_CONDITION or (combined and sheet.value(row, "pf_interval") is not None):
            yield from _within_pf(sheet, row, interval)
        if policy in (Policy.RESTORATION, Policy.DISCARD) or (
            combined and sheet.value(row, "wear_out_age") is not None
        ):
            yield from _within_life(sheet, row, interval)


def errors_of(sheet: Sheet, row: Row) -> list[str]:
    return [each.cause for each in policy_holds(sheet, [row]) if each.severity is Severity.ERROR]


def _suits_the_consequence(sheet: Sheet, row: Row) -> Iterator[Finding]:
    policy, consequence = sheet.value(row, "policy"), sheet.value(row, "consequence")
    if policy == Policy.RUN_TO_FAILURE and consequence in (Consequence.SAFETY, Consequence.ENVIRONMENTAL):
        cause = _("run to failure is never allowed with safety or environmental consequences")
        yield Finding(row.id, "policy", cause, Severity.ERROR)
    elif policy == Policy.FAILURE_FINDING and sheet.value(row, "visibility") == "evident":
        yield Finding(row.id, "policy", _("failure-finding is only for hidden failures"), Severity.ERROR)


def _has_an_interval(sheet: Sheet, row: Row) -> Iterator[Finding]:
    if sheet.value(row, "interval") is None:
        yield Finding(row.id, "interval", _("the task has no interval"))
    elif sheet.value(row, "interval") == 0:
        yield Finding(row.id, "interval", _("an interval must be above zero"), Severity.ERROR)
    elif sheet.value(row, "time_unit") is None:
        yield Finding(row.id, "time_unit", _("no unit is chosen, so hours are assumed"))


def _within_pf(sheet: Sheet, row: Row, interval: float | None) -> Iterator[Finding]:
    pf = sheet.reading(row, "pf_interval").number
    if pf is None:
        yield Finding(row.id, "pf_interval", _("with no P-F interval, the inspection interval cannot be checked"))
    elif interval is not None and interval >= pf:
        cause = _("the inspection interval, {interval}, must be shorter than the P-F interval, {pf}")
        yield Finding(
            row.id, "interval", cause.format(interval=format_number(interval), pf=format_number(pf)), Severity.ERROR
        )


def _within_life(sheet: Sheet, row: Row, interval: float | None) -> Iterator[Finding]:
    age, pattern = sheet.reading(row, "wear_out_age").number, sheet.value(row, "pattern")
    if pattern in AGELESS_PATTERNS:
        cause = _("pattern {pattern} has no wear-out age, so scheduled restoration or discard cannot help")
        yield Finding(row.id, "pattern", cause.format(pattern=pattern), Severity.ERROR)
    elif not age:
        yield Finding(
            row.id, "wear_out_age", _("scheduled restoration or discard needs a wear-out age"), Severity.ERROR
        )
    elif interval is not None and interval > age:
        yield Finding(row.id, "interval", _("the interval is longer than the wear-out age"))
    if pattern == "C":
        yield Finding(
            row.id, "pattern", _("pattern C has no distinct wear-out age: the interval needs further analysis")
        )


def follows_the_answers(sheet: Sheet, rows: Sequence[Row]) -> Iterator[Finding]:
    for row in {each.mode: each for each in reversed(rows)}.values():
        decision, policy = Decision(sheet, row), sheet.reading(row, "policy").sound
        proposed = decision.path.policy
        if proposed and policy and policy not in (proposed, cheapest(decision.offers())):
            yield Finding(
                row.id,
                "policy",
                _("the recorded answers lead to “{policy}”").format(policy=policy_name(sheet, proposed)),
            )
