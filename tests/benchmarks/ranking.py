"""One edit among 1,000 assets, until every rank, result and problem is new: python -m tests.benchmarks.ranking"""

import random
import statistics
import time

from app.editing.edit import Edit
from app.kinds.registry import kind_of
from app.worksheet.building import build_worksheet
from app.worksheet.entry import type_in
from app.worksheet.sheet import sheet_of
from models.project.project import Project

if __name__ == "__main__":
    chance, project = random.Random(1), Project()
    rows = [
        {"item": f"Unit {number}", "harms_people": chance.randint(0, 1), "harms_environment": chance.randint(0, 1)}
        | {key: chance.randint(0, 500) for key in ("failures", "downtime", "cost")}
        for number in range(1000)
    ]
    worksheet = build_worksheet(Edit(project), "Units", "asset-ranking", rows)
    sheet, kind, seconds = sheet_of(project, worksheet), kind_of(worksheet), []
    for number in range(15):
        began = time.perf_counter()
        type_in(Edit(project), sheet, sheet.ids[number], sheet.by_key["failures"], str(1000 + number))
        kind.results(project, worksheet, None)
        kind.problems(project, worksheet)
        seconds.append(time.perf_counter() - began)
    print(f"median {1000 * statistics.median(seconds):.0f} ms, worst {1000 * max(seconds):.0f} ms")
