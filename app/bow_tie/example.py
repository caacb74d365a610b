"""Builds the lines of an example from nested tables."""

from typing import Any

import msgspec

from app.bow_tie import editing
from app.editing.edit import Edit
from app.fault_tree.names import gates_and_events
from app.linking.bow_ties import link_sequence
from app.risk_matrix.editing import set_category
from models.bow_tie.records import Barrier, BowTie
from models.event_tree.paths import branches_of
from models.risk_matrix.records import Outcome


def fill_bow_tie(edit: Edit, bow_tie: BowTie, data: dict[str, Any]) -> None:
    """`barrier` holds the barriers by key, for lines and activities to name. `code` links to a gate or an event."""
    nodes = {node.name: node.id for node in gates_and_events(edit.project)}
    _add_sequences(edit, bow_tie, data)

    def link(entry: dict[str, Any]) -> dict[str, Any]:
        return {"logic": nodes[entry["code"]], "linked": True} if "code" in entry else {}

    barriers = {key: edit.add(msgspec.convert(each | link(each), Barrier)).id for key, each in data["barrier"].items()}

    def fill_line(line: str, entry: dict[str, Any]) -> None:
        for key in entry.get("barriers", ()):
            placement = editing.place_barrier(edit, line, barrier=barriers[key])
            for factor in entry.get("factor", ()):
                if factor["of"] == key:
                    fill_line(edit.update(editing.add_factor(edit, placement), name=factor["name"]).id, factor)

    for entry in data.get("threat", ()):
        threat = edit.update(editing.add_threat(edit, bow_tie.id), name=entry["name"], frequency=entry["frequency"])
        fill_line(edit.update(threat, **link(entry)).id, entry)
    for entry in data.get("consequence", ()):
        outcome = edit.add(Outcome(name=entry["name"], damage=float(entry["damage"])))
        set_category(edit, outcome, f"category-{entry['category']}")
        consequence = editing.add_consequence(edit, bow_tie.id, outcome=outcome.id)
        fill_line(edit.update(consequence, probability=entry["probability"]).id, entry)
    for entry in data.get("activity", ()):
        kept = tuple(barriers[key] for key in entry["barriers"])
        activity = editing.add_activity(edit, bow_tie.id)
        edit.update(activity, name=entry["name"], responsible=entry["responsible"], barriers=kept)


def _add_sequences(edit: Edit, bow_tie: BowTie, data: dict[str, Any]) -> None:
    """`sequences` are numbers of the event tree's."""
    ends = (
        [each for each in branches_of(edit.project, bow_tie.event_tree) if each.outcome] if bow_tie.event_tree else []
    )
    for number in data.get("sequences", ()):
        link_sequence(edit, editing.add_consequence(edit, bow_tie.id), ends[number - 1])
