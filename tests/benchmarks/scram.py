"""Riskdesk and SCRAM side by side: python -m tests.benchmarks.scram FOLDER

FOLDER holds Open-PSA files, and may hold reference.json with each one's "probability" and "cut_set_count".
Prints Markdown, and exits with 1 if a target is missed. docs/engine-speed.md gives the method.
"""

import json
import math
import os
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from argparse import ArgumentParser
from dataclasses import dataclass
from pathlib import Path

from resources import FOLDER

RISKDESK = [sys.executable, str(FOLDER.parent / "main.py"), "analyze", "--json"]
SCRAM = ["scram", "--bdd", "--probability", "true", "--verbosity", "4", "-o", os.devnull]
HARD = 0.5
PROBABILITY_ONLY, BEYOND_SCRAM, UNCERTAIN = "das9701", "nus9601", "baobab1"


@dataclass
class Run:
    whole: float
    megabytes: int
    output: str
    analysis: float = math.nan
    capped: bool = False

    @property
    def result(self):
        return json.loads(self.output)["documents"][0]


def finish(process, began, output):
    usage = os.wait4(process.pid, 0)[2]
    return Run(time.perf_counter() - began, usage.ru_maxrss // 1024, output)


def timed(command, **environment):
    began = time.perf_counter()
    process = subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, env=os.environ | environment
    )
    return finish(process, began, process.stdout.read())


def median_of(times, run):
    return sorted((run() for _time in range(times)), key=lambda each: each.whole)[times // 2]


def ours(path, *options):
    run = timed([*RISKDESK, path, *options], LANGUAGE="en")
    if run.output.startswith("{"):
        run.analysis = run.result["seconds"]
    return run


def scram(path, cap, report_cap, *options):
    """A run that is stopped counts with the time it had used, which is in SCRAM's favour."""
    began, analysis, lines = time.perf_counter(), None, []
    process = subprocess.Popen([*SCRAM, *options, path], stderr=subprocess.PIPE, text=True)
    timers = [threading.Timer(cap, os.kill, (process.pid, 9))]
    timers[0].start()
    for line in process.stderr:
        lines.append(line)
        if logged := re.search(r"The algorithm finished in (\S+)", line):
            analysis = float(logged[1])
            timers.append(threading.Timer(report_cap, os.kill, (process.pid, 9)))
            timers[-1].start()
    for timer in timers:
        timer.cancel()
    run = finish(process, began, "".join(lines))
    run.analysis, run.capped = analysis or run.whole, "Finished Reporting analysis" not in run.output
    return run


class Targets:
    def __init__(self):
        self.rows = []

    def at_most(self, name, measured, limit, detail=""):
        self.rows.append((name, f"{measured:.3g}" + (f" ({detail})" if detail else ""), limit, measured <= limit))

    def ratio(self, name, our_seconds, their_seconds, limit):
        self.at_most(name, our_seconds / their_seconds, limit, f"{our_seconds:.2f} s / {their_seconds:.2f} s")


def agrees(result, reference):
    probability, count = reference.get("probability"), reference.get("cut_set_count")
    close = probability is None or math.isclose(result["probability"], probability, rel_tol=1e-5)
    return close and count in (None, result["cut_set_count"])


def compare_trees(paths, references, arguments, targets):
    print("| Tree | Probability | Cut sets | Analysis, s | SCRAM's | Process, s | SCRAM's | Memory, MB |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    pairs, wrong = {}, 0
    for path in paths:
        we = ours(path)
        wrong += not agrees(we.result, references.get(path.stem, {}))
        if path.stem == PROBABILITY_ONLY:
            times = f"{we.analysis:.3f} | | {we.whole:.2f} |"
        else:
            they = scram(path, arguments.cap, arguments.report_cap, "-l", "1000")
            pairs[path.stem] = we, they
            times = f"{we.analysis:.3f} | {they.analysis:.3f} | {we.whole:.2f} | {'>' * they.capped}{they.whole:.2f}"
        found = f"{we.result['probability']:.6g} | {we.result['cut_set_count']:,}"
        print(f"| {path.stem} | {found} | {times} | {we.megabytes} |", flush=True)
    targets.at_most("Trees that differ from the reference", wrong, 0, f"of {len(paths)}")
    if hard := [pair for pair in pairs.values() if pair[1].analysis >= HARD]:
        for name, field, limit in ("analysis", "analysis", 0.15), ("whole process", "whole", 0.6):
            totals = (sum(getattr(run, field) for run in side) for side in zip(*hard, strict=True))
            targets.ratio(f"{len(hard)} hard trees, {name}, over SCRAM's", *totals, limit)
    lag, name = max((we.analysis - they.analysis, name) for name, (we, they) in pairs.items())
    targets.at_most("Most seconds behind SCRAM on one tree", lag, 0.1, name)


def compare_probability_only(path, arguments, targets):
    we, they = ours(path, "--cut-sets", "0"), scram(path, arguments.cap, arguments.report_cap, "-l", "1")
    targets.ratio(f"{path.stem}, probability only, whole process, over SCRAM's", we.whole, they.whole, 0.2)
    targets.at_most(f"{path.stem}, probability only, GB", we.megabytes / 1024, 1.5)


def compare_trials(path, scratch, arguments, targets):
    uncertain = scratch / "uncertain.xml"
    lognormal = r'<lognormal-deviate>\g<0><float value="3"/><float value="0.95"/></lognormal-deviate>'
    uncertain.write_text(re.sub(r'<float value="[^"]*"/>', lognormal, path.read_text()))
    options = "--uncertainty", "true", "--num-trials", "10000"
    we = median_of(3, lambda: ours(uncertain, "--trials", "10000"))
    they = median_of(3, lambda: scram(uncertain, arguments.cap, arguments.cap, *options))
    assert we.result["uncertainty"]
    targets.ratio(f"{path.stem}, 10,000 trials, whole process, over SCRAM's", we.whole, they.whole, 1)


def fifty_events():
    """Ten trains that share their supplies, any three of which fail the top."""
    gates = ['<atleast min="3">' + "".join(f'<gate name="g{at}"/>' for at in range(1, 11)) + "</atleast>"]
    for at in range(10):
        own = "".join(f'<basic-event name="e{4 * at + each}"/>' for each in range(4))
        supplies = "".join(f'<basic-event name="e{40 + (at + each) % 10}"/>' for each in (0, 3))
        gates.append(f"<or>{own}<and>{supplies}</and></or>")
    defined = [f'<define-gate name="g{at}">{each}</define-gate>' for at, each in enumerate(gates)]
    defined += [f'<define-basic-event name="e{at}"><float value="0.01"/></define-basic-event>' for at in range(50)]
    return f'<opsa-mef><define-fault-tree name="small">{"".join(defined)}</define-fault-tree></opsa-mef>'


def compare_start_up(scratch, targets):
    path, empty_cache = scratch / "small.xml", {"NUMBA_CACHE_DIR": str(scratch / "cache")}
    path.write_text(fifty_events())
    commands = [*RISKDESK, path], [sys.executable, "-c", "import networkx"]
    rounds = [[timed(command, **empty_cache).whole for command in commands] for _round in range(5)]
    medians = (statistics.median(each) for each in zip(*rounds, strict=True))
    targets.ratio("50 events with nothing compiled, over `import networkx`", *medians, 3)
    imports = timed(commands[0], PYTHONPROFILEIMPORTTIME="1", **empty_cache).output
    assert '"probability"' in imports
    heavy = re.findall(r"\| +(numba|numpy|PySide6)$", imports, re.MULTILINE)
    targets.at_most("50 events: imports of numba, NumPy or Qt", len(heavy), 0)


def try_the_largest(path, targets):
    we = ours(path, "--cut-sets", "0")
    solved = we.output.startswith("{")
    assert solved or "memory budget" in we.output, we.output
    outcome = f"gives {we.result['probability']:.6g}" if solved else "stops at the budget"
    targets.at_most(f"{path.stem}, probability only, GB", we.megabytes / 1024, 2.3, f"{outcome} in {we.whole:.0f} s")


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--cap", type=float, default=90, help="seconds after which SCRAM is stopped")
    parser.add_argument("--report-cap", type=float, default=5, help="seconds that SCRAM may spend on its report")
    arguments, targets = parser.parse_args(), Targets()
    paths = {path.stem: path for path in sorted(arguments.folder.glob("*.xml"))}
    reference = arguments.folder / "reference.json"
    references = json.loads(reference.read_text()) if reference.exists() else {}
    largest = paths.pop(BEYOND_SCRAM, None)
    for path in paths.values():
        # Leaves the kernels that it needs compiled on disk.
        ours(path)
    compare_trees(paths.values(), references, arguments, targets)
    with tempfile.TemporaryDirectory() as scratch:
        if PROBABILITY_ONLY in paths:
            compare_probability_only(paths[PROBABILITY_ONLY], arguments, targets)
        if UNCERTAIN in paths:
            compare_trials(paths[UNCERTAIN], Path(scratch), arguments, targets)
        compare_start_up(Path(scratch), targets)
    if largest:
        try_the_largest(largest, targets)
    print("\n| Target | Measured | At most | Met |\n|---|--:|--:|---|")
    for name, measured, limit, met in targets.rows:
        print(f"| {name} | {measured} | {limit} | {'yes' if met else '**no**'} |")
    return not all(met for *_rest, met in targets.rows)


if __name__ == "__main__":
    sys.exit(main())
