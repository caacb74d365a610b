import math
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

from tests.support.open_psa import TIME, events, gate, model_file, refer, tag


@pytest.fixture
def model(tmp_path):
    logic = gate("top", tag("or", refer(["a", "both"]))) + gate("both", tag("and", refer("bc")))
    data = events(a=tag("exponential", 1e-3, TIME), b=0.1, c=tag("uniform-deviate", 0.1, 0.3))
    return model_file(tmp_path, logic + data)


def test_only_what_is_asked_for_is_found(cli, model):
    [tree] = cli.json("analyze", model, "--cut-sets", 0, "--mission-time", "100")["documents"]
    assert tree["probability"] == approx(1 - 0.98 * math.exp(-0.1))
    assert [tree[key] for key in ("cut_set_count", "importance", "gates", "over_time", "uncertainty")] == [None] * 5
    assert (tree["cut_sets"], tree["settings"]["mission_time"]) == ([], 100)


@pytest.mark.parametrize("limit", [("--max-order", 1), ("--min-probability", "0,05")])
def test_a_limit_changes_neither_probability_nor_importance(cli, model, limit):
    whole, limited = (cli.json("analyze", model, "--importance", *each)["documents"][0] for each in ((), limit))
    assert (whole["cut_sets_by_order"], limited["cut_sets_by_order"]) == ({"1": 1, "2": 1}, {"1": 1})
    assert (limited["cut_set_count"], limited["total_cut_sets"]) == (1, 2)
    assert (limited["probability"], limited["importance"]) == (whole["probability"], whole["importance"])


def test_gates_time_and_trials(cli, model):
    flags = "--gates", "--over-time", "--trials", 2000, "--seed", 5, "--mission-time", 100, "--memory", 64
    tree, again = (cli.json("analyze", model, *flags)["documents"][0] for _run in range(2))
    assert tree["gates"] == approx({"top": tree["probability"], "both": 0.02})
    assert tree["over_time"]["average"] == approx(1 - 0.98 * (1 - math.exp(-0.1)) / 0.1)
    assert tree["uncertainty"] == again["uncertainty"]
    assert tree["uncertainty"]["percentiles"]["95"] == approx(1 - 0.971 * math.exp(-0.1), rel=0.005)
    assert (tree["settings"]["seed"], tree["settings"]["memory"]) == (5, 64)


def test_a_small_tree_loads_no_heavy_library(model):
    script = "import sys; from app.cli.commands import run; run(sys.argv[1:]); print(*sys.modules)"
    command = [sys.executable, "-c", script, "analyze", model, "--importance", "--gates"]
    done = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, encoding="utf-8", check=True)
    assert not {"numpy", "numba", "PySide6", "sqlalchemy", "scipy"} & set(done.stdout.split())
