"""Builds examples from resources/examples, in the current language.

An example has a `title`, a `description`, and records as arrays named after their tables. A record's
`id` there is only a name for other records to refer to. `position` defaults to the order in the file.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from app.editing.edit import Edit
from models.project.project import Project
from models.project.record import new_id, record_types, references
from models.project.records import Document, Ordered
from resources.data import data_files, read_data, read_heading


@dataclass(frozen=True)
class Example:
    path: Path
    title: str
    description: str

    def build(self) -> Project:
        edit = Edit(Project())
        data = read_data(self.path)
        edit.update(edit.project.settings, title=self.title, **data.get("settings", {}))
        add_records(edit, data)
        edit.finish()
        return edit.project


def examples() -> list[Example]:
    found = [(path, read_heading(path)) for path in data_files("examples")]
    found.sort(key=lambda pair: pair[1].get("order", 100))
    return [Example(path, data["title"], data["description"]) for path, data in found]


def add_records(edit: Edit, data: dict[str, Any]) -> None:
    import msgspec

    from app.kinds.registry import kind_of

    entries = [(table, entry) for table, value in data.items() if isinstance(value, list) for entry in value]
    rows = [row for table, entry in entries if table == "worksheet" for row in entry.get("contents", ())]
    ids = {entry["id"]: new_id() for entry in (*(entry for _table, entry in entries), *rows) if "id" in entry}
    for row in (row for row in rows if "id" in row):
        row["id"] = ids[row["id"]]
    to_fill = []
    for position, (table, entry) in enumerate(entries):
        cls = record_types()[table]
        values: dict[str, Any] = {"position": position} if issubclass(cls, Ordered) else {}
        values |= {**entry, "id": ids.get(entry.get("id")) or new_id()}
        for reference in references(cls):
            if target := entry.get(reference.field):
                values[reference.field] = [ids[each] for each in target] if reference.many else ids[target]
        added = edit.add(msgspec.convert(values, cls))
        if isinstance(added, Document) and "contents" in entry:
            to_fill.append((added, entry["contents"]))
    for document, contents in to_fill:
        kind_of(document).fill(edit, document, contents)
