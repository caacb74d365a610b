"""Everything that is asked about one fault tree, from one solution of its logic."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, TypeVar

from engine.fault_tree.analysis import results_of
from engine.fault_tree.logic import Logic
from engine.fault_tree.results import Request
from engine.fault_tree.solver import Solution, solve
from engine.fault_tree.stopwatch import Stopwatch, loading
from engine.progress import Progress, no_progress
from engine.quantification.outcomes import Plan, Study, TimeCurve, Uncertainty
from engine.quantification.quantities import Quantities
from models.notation.numbers import format_number
from models.project.problems import InputError
from resources.language import _

if TYPE_CHECKING:
    from engine.quantification.batches import Batches

T = TypeVar("T")


def study(logic: Logic, quantities: Quantities, plan: Plan, progress: Progress = no_progress) -> Study:
    return _Run(quantities, plan, progress).study(logic)


class _Run:
    def __init__(self, quantities: Quantities, plan: Plan, progress: Progress) -> None:
        self._quantities, self._plan, self._report = quantities, plan, progress
        self._probability: float | None = None
        self._in_batches = False
        self._omissions: dict[str, str] = {}

    def study(self, logic: Logic) -> Study:
        watch, plan, probabilities = Stopwatch(), self._plan, self._quantities.at()
        solution = solve(logic, plan.memory, self._solver_progress, for_trials=plan.trials > 0)
        if plan.partial:
            self._probability = solution.probability(probabilities)
        cut_sets_alone = replace(plan, importance=False, gate_probabilities=False)
        found = self._part("cut_sets", lambda: results_of(solution, probabilities, cut_sets_alone))
        found = found or results_of(solution, probabilities, Request(cut_sets=0))
        found = replace(
            found,
            importance=self._part("importance", lambda: solution.importance(probabilities)),
            gate_probabilities=self._part("gate_probabilities", lambda: solution.gate_probabilities(probabilities)),
        )
        known, self._in_batches = found.probability is not None, True
        curve = self._part("over_time", lambda: self._curve(solution)) if known else None
        uncertainty = self._part("trials", lambda: self._uncertainty(solution)) if known else None
        return Study(
            **vars(replace(found, seconds=watch.seconds)),
            plan=plan,
            mission_time=self._quantities.mission_time,
            event_probabilities=probabilities,
            curve=curve,
            uncertainty=uncertainty,
            omissions=self._omissions,
        )

    def _solver_progress(self, stage: str, share: float | None) -> None:
        # The solver would announce each batch afresh, and hide how far the whole has come.
        if not self._in_batches:
            self._progress(stage, share)

    def _progress(self, stage: str, share: float | None) -> None:
        """The probability comes long before the rest on a large tree, so it is told at once."""
        if self._probability is not None:
            template = _("Top event probability {probability}. {stage}")
            stage = template.format(probability=format_number(self._probability), stage=stage)
        self._report(stage, share)

    def _part(self, name: str, find: Callable[[], T]) -> T | None:
        """`name` is the field of the plan that asks for it."""
        if not getattr(self._plan, name):
            return None
        try:
            return find()
        except InputError as error:
            if not self._plan.partial:
                raise
            self._omissions[name] = str(error)
            return None

    def _batches(self, solution: Solution) -> "Batches":
        with loading():
            from engine.quantification.batches import Batches

        return Batches(solution, self._quantities)

    def _curve(self, solution: Solution) -> TimeCurve:
        with loading():
            from engine.quantification.time_curve import time_curve

        return time_curve(self._batches(solution), self._progress)

    def _uncertainty(self, solution: Solution) -> Uncertainty:
        with loading():
            from engine.quantification.monte_carlo import monte_carlo

        return monte_carlo(self._batches(solution), self._plan.trials, self._plan.seed, self._progress)
