"""A project in memory: its records by id, by class, and by what they refer to."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, TypeVar

from models.project.record import R, Record
from models.project.records import SETTINGS_ID, Document, Ordered, Settings

OrderedT = TypeVar("OrderedT", bound=Ordered)


class Change(NamedTuple):
    """One record before and after an edit; None where it did not exist."""

    id: str
    before: Record | None
    after: Record | None

    def reversed(self) -> "Change":
        return Change(self.id, self.after, self.before)


def in_order(records: Iterable[OrderedT]) -> list[OrderedT]:
    return sorted(records, key=lambda each: (each.position, each.id))


class Project:
    def __init__(self, records: Iterable[Record] = ()) -> None:
        self._records: dict[str, Record] = {}
        self._by_class: defaultdict[type[Record], dict[str, Any]] = defaultdict(dict)
        self._users: defaultdict[str, dict[str, None]] = defaultdict(dict)
        self.journal: list[str] = []
        """The id of each record put since the project was made, so that what is derived can catch up."""
        self.derived: dict[object, Any] = {}
        """Costly readings of the records, which keep themselves current by the journal. Never saved or copied."""
        for each in (Settings(), *records):
            self.put(each.id, each)
        self.journal.clear()

    def __contains__(self, id: object) -> bool:
        return id in self._records

    def __iter__(self) -> Iterator[Record]:
        return iter(self._records.values())

    def __getitem__(self, id: str) -> Record:
        return self._records[id]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Project) and self._records == other._records

    def __reduce__(self) -> tuple[type["Project"], tuple[list[Record]]]:
        return Project, (list(self),)

    @property
    def settings(self) -> Settings:
        return self.get(Settings, SETTINGS_ID)

    def get(self, cls: type[R], id: str) -> R:
        found = self._records[id]
        if not isinstance(found, cls):
            raise KeyError(id)
        return found

    def find(self, cls: type[R], id: str | None) -> R | None:
        found = self._records.get(id) if id else None
        return found if isinstance(found, cls) else None

    def all(self, cls: type[R]) -> list[R]:
        """Every record of a class, in no fixed order."""
        groups = [group for each, group in self._by_class.items() if issubclass(each, cls)]
        return [found for group in groups for found in group.values()]

    def documents(self) -> list[Document]:
        return in_order(self.all(Document))

    def users(self, cls: type[R], id: str) -> list[R]:
        """The records of a class that refer to this one, in no fixed order."""
        found = (self._records[user] for user in self._users.get(id, ()))
        return [user for user in found if isinstance(user, cls)]

    def iter_users(self, id: str) -> Iterator[Record]:
        return (self._records[user] for user in self._users.get(id, ()))

    def children(self, cls: type[OrderedT], field: str, id: str) -> list[OrderedT]:
        """The records whose `field` names this one, by position."""
        return in_order(user for user in self.users(cls, id) if getattr(user, field) == id)

    def snapshot(self) -> "Project":
        return Project(self)

    def put(self, id: str, after: Record | None) -> None:
        """Set or remove one record. Only the edit path calls this."""
        self.journal.append(id)
        before = self._records.pop(id, None)
        if before is not None:
            del self._by_class[type(before)][id]
            for _reference, target in before.targets():
                self._users[target].pop(id, None)
        if after is not None:
            self._records[id] = self._by_class[type(after)][id] = after
            for _reference, target in after.targets():
                self._users[target][id] = None
