"""Worksheets for tests and benchmarks."""

import random

from app.editing.edit import Edit
from app.worksheet.building import build_worksheet
from app.worksheet.sheet import sheet_of
from models.project.project import Project
from models.worksheet.forms import Layout

KEYS = ("item", "function", "failure_mode", "effect", "severity", "cause", "occurrence", "controls", "detection")
PUMP = [
    dict(zip(KEYS, line, strict=True))
    for line in (
        ("Pump", "Deliver", "Leaks", "Flood", 7, "Wear", 4, "Rounds", 3),
        ("", "", "", "", "", "Dry run", 6, "None", 7),
        ("", "", "Seizes", "Trip", 8, "Water", 3, "Survey", 4),
        ("Motor", "Turn", "Shorts", "Fire", 10, "Heat", 7, "None", 8),
    )
]


def make_sheet(rows=(), form="fmea", **options):
    edit = Edit(Project())
    worksheet = build_worksheet(edit, "Sheet", form, rows, Layout(options=options))
    edit.finish()
    return sheet_of(edit.project, worksheet)


def column(sheet, key):
    sheet.catch_up()
    return [sheet.value(row, key) for row in sheet.rows()]


def plant_rows(count):
    """Twenty rows to an item, with wrapped text, some ratings missing, and an action on every third."""
    chance = random.Random(1)
    for n in range(count):
        per_mode = random.Random(n // 2)
        row = {
            "item": f"Circulating pump {n // 20}",
            "function": f"Deliver coolant to circuit {n // 10}",
            "failure_mode": f"Shaft seal {n // 2} leaks under load",
            "effect": f"Coolant is lost and compressor {n // 2} slows down",
            "severity": per_mode.randint(1, 10),
            "cause": f"Seal faces are worn after {n} starts",
            "occurrence": chance.randint(1, 10),
            "controls": "Walk-round every shift",
            "detection": chance.choice([None, *range(1, 11)]),
        }
        if n % 3 == 0:
            row |= {"action": f"Renew seal {n}", "owner": f"Shop {n % 7}", "due_date": f"2030-01-{n % 28 + 1:02}"}
            row |= {"severity_after": row["severity"], "occurrence_after": 2, "detection_after": 3}
        yield row
