"""A worksheet's rows in their order, kept in step with the project at the cost of what changed."""

from bisect import bisect_left
from dataclasses import dataclass, field

from models.project.project import Project
from models.project.record import Record
from models.system.records import Item
from models.worksheet.records import Row

_FEW = 200
"""More rows than this are sorted afresh, not moved one by one."""


@dataclass
class Touched:
    rows: set[str] = field(default_factory=set)
    items: set[str] = field(default_factory=set)
    reshaped: bool = False


def _key(row: Row) -> tuple[float, str]:
    return row.position, row.id


def _shape(row: Row | None) -> object:
    return row and (row.position, row.item, row.function, row.failure, row.mode)


class RowOrder:
    def __init__(self, project: Project, worksheet: str) -> None:
        self._project, self._worksheet = project, worksheet
        self.rows = {row.id: row for row in project.users(Row, worksheet)}
        self._parents = {item.id: item.parent for item in project.all(Item)}
        self._sort()

    def _sort(self) -> None:
        self._keys = sorted(map(_key, self.rows.values()))
        self.ids = [id for _position, id in self._keys]

    def index(self, id: str) -> int:
        return bisect_left(self._keys, _key(self.rows[id]))

    def catch_up(self, changed: set[str]) -> Touched:
        touched = Touched()
        moved: list[tuple[Row | None, Row | None]] = []
        for id in changed:
            record = self._project.find(Record, id)
            after = record if isinstance(record, Row) and record.worksheet == self._worksheet else None
            before = self.rows.pop(id, None)
            if after:
                self.rows[id] = after
            if _shape(before) != _shape(after):
                moved.append((before, after))
            if isinstance(record, Item):
                touched.reshaped |= self._parents.get(id) != record.parent
                self._parents[id] = record.parent
            for row in self._project.users(Row, id) if record and record.shared else filter(None, (before, after)):
                touched.rows.add(row.id)
                touched.items.add(row.item)
        touched.reshaped |= bool(moved)
        if len(moved) > _FEW:
            self._sort()
        else:
            for before, after in moved:
                self._move(before, after)
        return touched

    def _move(self, before: Row | None, after: Row | None) -> None:
        if before:
            at = bisect_left(self._keys, _key(before))
            del self._keys[at], self.ids[at]
        if after:
            at = bisect_left(self._keys, _key(after))
            self._keys.insert(at, _key(after))
            self.ids.insert(at, after.id)
