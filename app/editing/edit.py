"""A transaction on a project. It applies each step at once and remembers what stood before."""

from dataclasses import replace
from typing import Any

from models.project.discovery import subject_modules
from models.project.project import Change, Project
from models.project.record import R, Record, Tie, references


class Edit:
    def __init__(self, project: Project) -> None:
        self.project = project
        self._before: dict[str, Record | None] = {}
        self._released: list[str] = []

    def add(self, record: R) -> R:
        self._put(record.id, record)
        return record

    def update(self, record: R, **values: Any) -> R:
        """Change fields of the record as it stands now, even if the caller holds an older value of it."""
        return self.add(replace(self.project.get(type(record), record.id), **values))

    def delete(self, id: str) -> None:
        """Delete a record with its parts and whatever needs it, and clear every link to them."""
        doomed = [id]
        while doomed:
            id = doomed.pop()
            if id not in self.project:
                continue
            self._put(id, None)
            for user in list(self.project.iter_users(id)):
                if any(target == id and each.tie is not Tie.LINK for each, target in user.targets()):
                    doomed.append(user.id)
                else:
                    self._redirect(user, id, None)

    def merge(self, old: str, new: str) -> None:
        """Make everything that refers to `old` refer to `new`, and delete `old`."""
        for user in list(self.project.iter_users(old)):
            self._redirect(user, old, new)
        self.delete(old)

    def finish(self) -> list[Change]:
        """Drop the shared entities that have lost their last use, and return what changed."""
        self._share_names()
        for module in subject_modules("app", "following"):
            module.follow(self, dict(self._before))
        while self._released:
            released = self.project.find(Record, self._released.pop())
            if released and released.shared and not self._is_used(released.id):
                self.delete(released.id)
        changes = (Change(id, before, self.project.find(Record, id)) for id, before in self._before.items())
        return [change for change in changes if change.before != change.after]

    def roll_back(self) -> None:
        for id, before in self._before.items():
            self.project.put(id, before)

    def _share_names(self) -> None:
        for id, before in list(self._before.items()):
            after = self.project.find(Record, id)
            tie = after.shared_name if after else None
            if after is None or tie is None or not (target := self.project.find(Record, getattr(after, tie.link))):
                continue
            text, name = getattr(after, tie.field), getattr(target, "name", "")
            linked_before = before is not None and getattr(before, tie.link) == target.id
            if not name or (linked_before and text != getattr(before, tie.field)):
                self.update(target, name=text)
            else:
                self.update(after, **{tie.field: name})
        for id, before in list(self._before.items()):
            name = getattr(self.project.find(Record, id), "name", "")
            if name == getattr(before, "name", name):
                continue
            for user in list(self.project.iter_users(id)):
                if (tie := user.shared_name) and getattr(user, tie.link) == id:
                    self.update(user, **{tie.field: name})

    def _put(self, id: str, after: Record | None) -> None:
        before = self.project.find(Record, id)
        self._before.setdefault(id, before)
        if before is not None:
            kept = {(reference.field, target) for reference, target in after.targets()} if after else set()
            self._released += (target for each, target in before.targets() if (each.field, target) not in kept)
        self.project.put(id, after)

    def _redirect(self, user: Record, old: str, new: str | None) -> None:
        values: dict[str, Any] = {}
        for reference in references(type(user)):
            value = getattr(user, reference.field)
            if reference.many and old in value:
                targets = (new if target == old else target for target in value)
                values[reference.field] = tuple(target for target in targets if target)
            elif value == old:
                values[reference.field] = new
        self.update(user, **values)

    def _is_used(self, id: str) -> bool:
        return any(
            target == id and reference.tie is not Tie.OWNER
            for user in self.project.iter_users(id)
            for reference, target in user.targets()
        )
