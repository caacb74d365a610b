"""The formulas, checks, results and fields that the asset-ranking and RCM forms name."""

from app.maintenance import checks, intervals, plan, ranking, ranking_results, rounds
from app.worksheet.rules import Check, Formula, Reach, Rules

RULES = Rules(
    formulas={
        "asset-rank": Formula(ranking.rank_value, ranking.rank_formula, Reach.SHEET),
        "asset-rpn": Formula(ranking.rpn_value, ranking.rpn_formula, Reach.SHEET),
        "asset-class": Formula(ranking.class_value, ranking.class_formula, Reach.SHEET),
    },
    checks={
        "expert-limits": Check(ranking.limits_hold, Reach.SHEET),
        "asset-names": Check(ranking.names_differ, Reach.SHEET),
        "rcm-policy": Check(checks.policy_holds),
        "rcm-answers": Check(checks.follows_the_answers, Reach.ITEM),
    },
    results={
        "critical-assets": ranking_results.critical_assets,
        "asset-pareto": ranking_results.pareto,
        "derived-scales": ranking_results.derived_scales,
        "last-round": ranking_results.comparison,
        "maintenance-plan": plan.maintenance_plan,
        "one-time-changes": plan.one_time_changes,
        "project-plan": plan.project_plan,
        "rcm-summaries": plan.summaries,
        "rcm-decisions": plan.decision_record,
        "rcm-costs": plan.cost_comparisons,
    },
    fields={"ranking-round": rounds.ranking_fields, "task-interval": intervals.interval_fields},
)
