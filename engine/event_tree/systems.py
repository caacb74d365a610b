"""The fault trees behind a document's links, and the exact probability of any conjunction of them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from engine.event_tree.chance import Chance, Houses, Literal
from engine.fault_tree.analysis import Request, TreeResult, analyze
from engine.fault_tree.logic import Formula, Logic, Probabilities
from engine.fault_tree.snapshot import snapshot
from models.fault_tree.records import Operator
from models.project.project import Project

_LIGHT_EVENTS = 40
_TOP = "sequence"


@dataclass(frozen=True)
class Systems:
    gates: Mapping[str, Formula]
    constants: Mapping[str, bool]
    probabilities: Probabilities
    tops: Mapping[str, str]
    """What stands for each linked node in the logic. One that is unfinished is missing."""
    memory: int
    """The project's budget, in megabytes."""

    @property
    def heavy(self) -> bool:
        return len(self.probabilities) > _LIGHT_EVENTS

    def solve(self, literals: tuple[Literal, ...], request: Request) -> TreeResult | None:
        if any(literal.node not in self.tops for literal in literals):
            return None
        literals = tuple(literal._replace(node=self.tops[literal.node]) for literal in literals)
        logic, events = self._conjunction(literals)
        probabilities = {event: self.probabilities[event] for event in events}
        return analyze(logic, probabilities, replace(request, memory=self.memory))

    def _conjunction(self, literals: tuple[Literal, ...]) -> tuple[Logic, list[str]]:
        """Each setting of the house events has its own copy of the gates. Basic events are shared."""
        gates: dict[str, Formula] = {}
        constants: dict[str, bool] = {}
        events: dict[str, None] = {}
        settings = list(dict.fromkeys(literal.houses for literal in literals))

        def copy(node: str, houses: Houses) -> str:
            return node if node in self.probabilities else f"{node}/{settings.index(houses)}"

        waiting = [(literal.node, literal.houses) for literal in literals]
        while waiting:
            node, houses = waiting.pop()
            name = copy(node, houses)
            if node in self.constants:
                constants[name] = dict(houses).get(node, self.constants[node])
            elif node not in self.gates:
                events[node] = None
            elif name not in gates:
                formula = self.gates[node]
                gates[name] = formula._replace(inputs=tuple(copy(each, houses) for each in formula.inputs))
                waiting += ((each, houses) for each in formula.inputs)
        inputs = []
        for node, occurs, houses in literals:
            name = copy(node, houses)
            if not occurs:
                gates[f"not {name}"] = Formula(Operator.NOT, (name,))
            inputs.append(name if occurs else f"not {name}")
        gates[_TOP] = Formula(Operator.AND, tuple(dict.fromkeys(inputs)))
        return Logic(_TOP, gates, constants), list(events)


def systems_behind(project: Project, chances: Iterable[Chance]) -> Systems:
    gates: dict[str, Formula] = {}
    constants: dict[str, bool] = {}
    probabilities: dict[str, float | None] = {}
    tops = {}
    for node in dict.fromkeys(literal.node for chance in chances for literal in chance.literals):
        taken = snapshot(project, node)
        if taken is None:
            continue
        tops[node] = taken[0].top
        gates |= taken[0].gates
        constants |= taken[0].constants
        probabilities |= taken[1]
    return Systems(gates, constants, probabilities, tops, project.settings.memory_budget)
