"""Builds the branches of an example from a list of its paths."""

from typing import Any

from app.editing.edit import Edit
from app.event_tree.editing import add_fork, add_trunk
from app.event_tree.outcomes import name_outcome
from app.risk_matrix.editing import set_category
from models.event_tree.paths import columns_of, fork_of
from models.event_tree.records import Branch, EventTree


def fill_tree(edit: Edit, tree: EventTree, paths: list[dict[str, Any]]) -> None:
    """A `path` has a sign for each column: + for success, - for failure, and . to skip it."""
    trunk = add_trunk(edit, tree)
    ends = []
    for entry in paths:
        branch = trunk
        for column, sign in zip(columns_of(edit.project, tree.id), entry["path"], strict=True):
            if sign != ".":
                branch = (fork_of(edit.project, branch.id) or add_fork(edit, branch, column.id))["+-".index(sign)]
        ends.append(edit.update(branch, state=entry.get("state", branch.state)))
    for end, entry in zip(ends, paths, strict=True):
        outcome = name_outcome(edit, edit.project.get(Branch, end.id), entry["outcome"])
        if "category" in entry:
            set_category(edit, edit.update(outcome, damage=float(entry["damage"])), f"category-{entry['category']}")
