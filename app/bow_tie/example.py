"""Builds the lines of an example from nested tables."""

from typing import Any

import msgspec

from app.bow_tie import editing
from app.editing.edit import Edit
from app.risk_matrix.editing import set_category
from models.bow_tie.records import Barrier, BowTie
from models.fault_tree.records import Gate
from models.risk_matrix.records import Outcome


def fill_bow_tie(edit: Edit, bow_tie: BowTie, data: dict[str, Any]) -> None:
    """`barrier` holds the barriers by key, for the lines and the activities to name. `gate` is a gate's code."""
    gates = {gate.name: gate.id for gate in edit.project.all(Gate)}
    barriers = {}
    for key, entry in data["barrier"].items():
        link = {"logic": gates[entry["gate"]], "linked": True} if "gate" in entry else {}
        barriers[key] = edit.add(msgspec.convert(entry | link, Barrier)).id

    def fill_line(line: str, entry: dict[str, Any]) -> None:
        for key in entry.get("barriers", ()):
            placement = editing.place_barrier(edit, line, barrier=barriers[key])
            for factor in entry.get("factor", ()):
                if factor["of"] == key:
                    fill_line(edit.update(editing.add_factor(edit, placement), name=factor["name"]).id, factor)

    for entry in data.get("threat", ()):
        threat = edit.update(editing.add_threat(edit, bow_tie.id), name=entry["name"], frequency=entry["frequency"])
        fill_line(threat.id, entry)
    for entry in data.get("consequence", ()):
        outcome = edit.add(Outcome(name=entry["name"], damage=float(entry["damage"])))
        set_category(edit, outcome, f"category-{entry['category']}")
        consequence = editing.add_consequence(edit, bow_tie.id, outcome=outcome.id)
        fill_line(edit.update(consequence, probability=entry["probability"]).id, entry)
    for entry in data.get("activity", ()):
        kept = tuple(barriers[key] for key in entry["barriers"])
        activity = editing.add_activity(edit, bow_tie.id)
        edit.update(activity, name=entry["name"], responsible=entry["responsible"], barriers=kept)
