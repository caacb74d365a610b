"""The formulas, checks and results that the standard forms name."""

from app.worksheet import checks, formulas, matrix, results
from app.worksheet.rules import Check, Formula, Reach, Rules

RULES = Rules(
    formulas={
        "product": Formula(formulas.product_value, formulas.product_formula),
        "lookup": Formula(formulas.lookup_value, formulas.lookup_formula),
        "item-criticality": Formula(formulas.item_criticality_value, formulas.item_criticality_formula, Reach.ITEM),
    },
    checks={"action-needed": Check(checks.action_needed), "mode-ratios": Check(checks.mode_ratios, Reach.ITEM)},
    results={
        "matrix": matrix.criticality_matrix,
        "critical-items": results.critical_items,
        "before-and-after": results.before_and_after,
        "open-actions": results.open_actions,
        "item-criticality": results.item_criticalities,
    },
)
