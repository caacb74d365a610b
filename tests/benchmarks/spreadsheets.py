"""Import and export of a worksheet of 10,000 rows, each as a whole command in a process of its own."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

from app.editing.edit import Edit
from app.worksheet.building import build_worksheet
from models.project.project import Project
from models.store.project_file import write_project

ROWS = 10_000
MOST_SECONDS, MOST_MEGABYTES = 10, 600
_WORDS = "seal bearing shaft oil pressure worn loose cracked check replace daily flow valve motor filter heat".split()  # noqa: SIM905


def large_project(rows=ROWS):
    chance, edit = random.Random(1), Edit(Project())

    def text(seed):
        return f"{' '.join(random.Random(seed).choices(_WORDS, k=7))} {seed}"

    def row(at):
        spans = {"item": 48, "function": 12, "failure_mode": 3, "effect": 3, "cause": 1, "controls": 1, "action": 1}
        cells = {key: text(f"{key[0]}{at // span}") for key, span in spans.items()}
        ratings = ("occurrence", "detection", "severity_after", "occurrence_after", "detection_after")
        cells |= {key: float(chance.randint(1, 10)) for key in ratings}
        return cells | {"severity": 1.0 + at // 3 % 10, "owner": "Planner", "due_date": "2026-03-31", "status": "open"}

    build_worksheet(edit, "Large", "fmea", map(row, range(rows)))
    return edit.project


def measure(title, *arguments):
    start, peak = time.perf_counter(), 0
    process = psutil.Popen([sys.executable, "main.py", *map(str, arguments)], stderr=subprocess.DEVNULL)
    while process.poll() is None:
        try:
            peak = max(peak, process.memory_info().rss)
        except psutil.Error:
            break
        time.sleep(0.02)
    seconds, megabytes = time.perf_counter() - start, peak / 2**20
    met = process.wait() == 0 and seconds < MOST_SECONDS and megabytes < MOST_MEGABYTES
    print(f"{title:<14}{seconds:6.1f} s{megabytes:6.0f} MB  {'ok' if met else 'MISSED'}", flush=True)
    return met


def main():
    with tempfile.TemporaryDirectory() as name:
        project, folder = Path(name) / "large.riskdesk", Path(name)
        write_project(large_project(), project)
        met = []
        for suffix in (".xlsx", ".csv"):
            met.append(measure(f"export {suffix}", "export", project, "-o", folder / f"out{suffix}"))
            met.append(measure(f"import {suffix}", "import", folder / f"out{suffix}", "-o", folder / "in.riskdesk"))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
