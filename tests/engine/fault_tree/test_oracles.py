"""Larger trees, against SCRAM and the Aralia reference values."""

import json
import random
from collections import Counter

import pytest

from app.importing.inputs import read_inputs
from engine.fault_tree.analysis import Request, analyze
from engine.fault_tree.logic import Logic
from engine.fault_tree.snapshot import snapshot
from engine.fault_tree.solver import solve
from models.fault_tree.records import FaultTree, Operator
from tests.support.logics import COHERENT, random_logic, random_probabilities, tangled_logic
from tests.support.oracles import ARALIA, needs_aralia, needs_scram, scram_report

QUICK = "baobab1 baobab2 chinese das9201 das9208 das9209 das9601 edf9202 edf9206 edfpa15r ftr10 isp9601 isp9607"


def joined(tag, parts):
    return f"<{tag}>{''.join(parts)}</{tag}>" if len(parts) > 1 else parts[0]


def write_for_scram(path, logic, gates, probabilities):
    """Not by the product's writer, so that the two engines share nothing."""
    parts = []
    for name in gates:
        operator, inputs, k = logic.gates[name]
        uses = [f'<event name="{each}"/>' for each in inputs]
        if operator is Operator.AT_LEAST and 1 < k < len(uses):
            body = f'<atleast min="{k}">{"".join(uses)}</atleast>'
        elif operator is Operator.AT_LEAST:
            body = joined("or" if k == 1 else "and", uses)
        elif operator in (Operator.NOT, Operator.NAND):
            body = f"<not>{joined('and', uses)}</not>"
        else:
            body = joined(operator.value, uses)
        parts.append(f'<define-gate name="{name}">{body}</define-gate>')
    for name, p in probabilities.items():
        parts.append(f'<define-basic-event name="{name}"><float value="{p!r}"/></define-basic-event>')
    path.write_text(f'<opsa-mef><define-fault-tree name="t">{"".join(parts)}</define-fault-tree></opsa-mef>')


@needs_scram
@pytest.mark.parametrize("seed", range(24))
def test_random_trees_against_scram(seed, tmp_path):
    logic = random_logic(seed, 45, 30, (*COHERENT * 2, Operator.NOT, Operator.NAND) if seed % 2 else COHERENT)
    if seed % 4 == 3:
        logic = tangled_logic(seed, 24, 30, negated=20)
    p = random_probabilities(seed, solve(logic).events)
    result = analyze(logic, p, Request(100_000, importance=True, gate_probabilities=True))
    write_for_scram(tmp_path / "tree.xml", logic, result.gate_probabilities, p)
    report = scram_report("--bdd", "--importance", "true", "-l", 1000, tmp_path / "tree.xml")
    assert result.probability == pytest.approx(float(report.find(".//sum-of-products").get("probability")), rel=1e-5)
    products = Counter(frozenset(event.get("name") for event in each) for each in report.iter("product"))
    assert Counter(frozenset(each.events) for each in result.cut_sets) == products
    for event in report.iterfind(".//importance/basic-event") if result.coherent else ():
        ours, theirs = result.importance[event.get("name")], [event.get(key) for key in ("MIF", "CIF", "DIF", "RAW")]
        found = [ours.birnbaum, ours.criticality, ours.diagnosis, ours.raw]
        assert found == pytest.approx([float(each) for each in theirs], rel=1e-5, abs=1e-12)


@needs_aralia
@pytest.mark.parametrize("name", QUICK.split())
def test_aralia_trees_with_their_inputs_shuffled(name):
    project, chance = read_inputs([ARALIA / f"{name}.xml"]).project, random.Random(1)
    logic, probabilities = snapshot(project, next(iter(project.all(FaultTree))).top)
    gates = {
        id: gate._replace(inputs=tuple(chance.sample(gate.inputs, len(gate.inputs))))
        for id, gate in logic.gates.items()
    }
    result = analyze(Logic(logic.top, gates, logic.constants), probabilities, Request())
    expected = json.loads((ARALIA / "reference.json").read_text())[name]
    assert result.probability == pytest.approx(expected["probability"], rel=1e-5, abs=0)
    assert result.cut_set_count == expected["cut_set_count"]
