"""Builds worksheets and rows in bulk: for imports, large pastes, examples and other kinds of document."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import count

from app.editing.edit import Edit
from app.worksheet.cells import EXTRA_PREFIX
from app.worksheet.codes import automatic_code
from app.worksheet.hierarchy import LEVELS, PARENT_LEVEL, entities_under, modes_of, new_entity, outside, parent_of
from app.worksheet.sheet import Sheet, sheet_of
from models.project.record import Record
from models.system.records import FailureMode, Item
from models.worksheet.forms import Column, ColumnType, Layout, Level, Value
from models.worksheet.records import Row, Worksheet

Given = Mapping[str, Value | None]
"""Cells by column key. Text is read as if it were typed."""

_OTHER_NAMES = {"mode": "failure_mode"}


class Verbatim(str):
    """Text that is kept as it is, even where it could be read as a number or a date."""


def entity_key(level: Level) -> str:
    """Under this key a row may give the id of its entity, which is then not looked for by name."""
    return f"{level.value}_id"


def extra_column(heading: str, taken: Iterable[Column], type: ColumnType = ColumnType.TEXT) -> Column:
    """A column of the user's own, under a key that none of `taken` has."""
    keys = {column.key for column in taken}
    key = next(key for number in count(1) if (key := f"{EXTRA_PREFIX}{number}") not in keys)
    return Column(key=key, heading=heading, type=type)


def build_worksheet(
    edit: Edit,
    name: str,
    form: str,
    rows: Iterable[Given] = (),
    layout: Layout | None = None,
    title_block: Mapping[str, str] | None = None,
    *,
    as_above: bool = True,
) -> Worksheet:
    """Add a worksheet as the project's last document. See `append_rows`."""
    from app.kinds.documents import add_document

    worksheet = Worksheet(name=name, form=form, layout=layout or Layout(), title_block=dict(title_block or {}))
    worksheet = add_document(edit, worksheet)
    append_rows(edit, worksheet, rows, as_above=as_above)
    return worksheet


def append_rows(edit: Edit, worksheet: Worksheet, rows: Iterable[Given], *, as_above: bool = True) -> list[Row]:
    """One row for each mapping. Equal names under one parent are one entity, across the project.

    With `as_above`, blank names on the left continue the row above, along with its effect and severity.
    A code such as 1.2 nests its item in the item coded 1.
    """
    sheet = sheet_of(edit.project, worksheet)
    builder = _Builder(edit, sheet)
    added = [builder.add(given, as_above).id for given in rows]
    _drop_automatic_codes(edit, sheet, added)
    return [edit.project.get(Row, id) for id in added]


def append_row(edit: Edit, worksheet: Worksheet, **texts: Value | None) -> Row:
    """A row from texts by role, whatever the form: item, function, mode, effect, cause, controls, action, owner…

    A text that the form has no column for is kept, and shows if a twin of the form has one.
    """
    given = {_OTHER_NAMES.get(role, role): text for role, text in texts.items()}
    return append_rows(edit, worksheet, [given], as_above=False)[0]


class _Builder:
    def __init__(self, edit: Edit, sheet: Sheet) -> None:
        self.edit, self.sheet = edit, sheet
        self.above = sheet.row(len(sheet.ids) - 1) if sheet.ids else None
        self.levels = [level for level in LEVELS if level is not Level.FAILURE or level in sheet.names]
        roles = {Level.ITEM: "item", Level.FUNCTION: "function", Level.MODE: "failure_mode", Level.CAUSE: "cause"}
        self.name_keys = roles | {level: column.key for level, column in sheet.names.items()}
        self.shared_numbers = [column for column in sheet.form.columns if column.attribute]
        self.code = next((each for each in sheet.form.columns if each.formula in ("item", "item-mode")), None)
        self._named: dict[tuple[Level, str | None], dict[str, str]] = {}
        self.continues = False
        """The row goes on from the one above, so a new item with no code is that one's sibling."""
        self._coded: dict[str, str] = {}
        self._nested: dict[str, list[str]] = {}
        for item in edit.project.all(Item):
            if item.parent:
                self._nested.setdefault(item.name, []).append(item.id)

    def add(self, given: Given, as_above: bool) -> Row:
        self.continues = as_above
        cells = {key: value for key, typed in given.items() if (value := self._parse(key, typed)) is not None}
        names = {level: str(cells.pop(key)) for level, key in self.name_keys.items() if key in cells}
        kept = outside(self._first_new(names, cells)) if as_above and self.above else []
        ids: dict[str, str] = {}
        for level in self.levels:
            if entity_key(level) in cells:
                ids[level.value] = str(cells.pop(entity_key(level)))
            elif level in kept and (same := getattr(self.above, level)):
                ids[level.value] = same
            else:
                ids[level.value] = self._entity(level, names.get(level, ""), ids, cells)
        if self.above and kept:
            cells = {**spanning_cells(self.sheet, self.above, kept), **cells}
        self._share_numbers(ids, cells)
        position = self.above.position + 1 if self.above else 0.0
        self.above = self.edit.add(Row(worksheet=self.sheet.worksheet.id, position=position, cells=cells, **ids))
        return self.above

    def _parse(self, key: str, typed: Value | None) -> Value | None:
        if typed is None:
            return None
        if key not in self.sheet.cells or isinstance(typed, Verbatim):
            return (str(typed).strip() or None) if isinstance(typed, str) else typed
        return self.sheet.cells[key].parse(typed)

    def _first_new(self, names: Mapping[Level, str], cells: Mapping[str, Value]) -> Level | None:
        if names:
            return min(names, key=LEVELS.index)
        # With only an action and what follows it, the row is one more action against the same cause.
        columns = self.sheet.by_key
        return Level.CAUSE if not cells or any(key in columns and columns[key].level for key in cells) else None

    def _entity(self, level: Level, name: str, ids: dict[str, str], cells: Mapping[str, Value]) -> str:
        if level is Level.ITEM:
            return self._item(name, str(cells.get(self.code.key, "")) if self.code else "")
        parent = ids[PARENT_LEVEL[level]]
        # A form with no function column still shares the modes that another form has listed.
        any_function = level is Level.MODE and Level.FUNCTION not in self.sheet.names
        if name and any_function and (mode := self._mode_of_item(ids["item"], name)):
            ids["function"] = mode.function
            return mode.id
        if name:
            return self._namesake(level, parent, name)
        same = self.sheet.entity(self.above, level) if self.above and level in (Level.FUNCTION, Level.FAILURE) else None
        if same and parent_of(same) == parent and (not same.name or level not in self.sheet.names):
            return same.id
        return (
            self._namesake(level, parent, "")
            if level is Level.FUNCTION
            else self.edit.add(new_entity(level, parent)).id
        )

    def _mode_of_item(self, item: str, name: str) -> FailureMode | None:
        key = Level.MODE, item
        if key not in self._named:
            self._named[key] = {mode.name: mode.id for mode in modes_of(self.edit.project, item)}
        return self.edit.project.find(FailureMode, self._named[key].get(name))

    def _item(self, name: str, code: str) -> str:
        above = self.edit.project.get(Item, self.above.item) if self.above else None
        code = code.rpartition("-")[0] if self.code and self.code.formula == "item-mode" else code.rstrip(".")
        parent = self._coded.get(code.rpartition(".")[0])
        if above and above.name == name and (not code or self._coded.get(code) == above.id):
            id = above.id
        elif not name:
            id = self.edit.add(Item(parent=parent)).id
        elif not code and name not in self._names_under(Level.ITEM, None) and len(self._nested.get(name, ())) == 1:
            id = self._nested[name][0]
        elif not code and above and self.continues and name not in self._names_under(Level.ITEM, None):
            id = self._namesake(Level.ITEM, above.parent, name)
        else:
            id = self._namesake(Level.ITEM, parent, name)
        if code:
            self._coded[code] = id
        return id

    def _names_under(self, level: Level, parent: str | None) -> dict[str, str]:
        if (level, parent) not in self._named:
            self._named[level, parent] = {
                each.name: each.id for each in entities_under(self.edit.project, level, parent)
            }
        return self._named[level, parent]

    def _namesake(self, level: Level, parent: str | None, name: str) -> str:
        named = self._names_under(level, parent)
        if name not in named:
            named[name] = self.edit.add(new_entity(level, parent, name)).id
        return named[name]

    def _share_numbers(self, ids: Mapping[str, str], cells: dict[str, Value]) -> None:
        """A number that contradicts the entity's stays in its row, where a check reports it."""
        for column in self.shared_numbers:
            number, entity = cells.get(column.key), self.edit.project.get(Record, ids[column.level or Level.MODE])
            if isinstance(number, float) and getattr(entity, column.attribute) in (None, number):
                self.edit.update(entity, **{column.attribute: cells.pop(column.key)})


def spanning_cells(sheet: Sheet, row: Row, levels: Sequence[Level]) -> dict[str, Value]:
    """The row's cells that belong to its entities at these levels."""
    columns = sheet.by_key
    return {key: value for key, value in row.cells.items() if key in columns and columns[key].level in levels}


def _drop_automatic_codes(edit: Edit, sheet: Sheet, added: Sequence[str]) -> None:
    """A code that came with the rows is kept only if it is not the one that they would be given."""
    sheet.catch_up()
    codes = [column for column in sheet.form.columns if column.type is ColumnType.CODE]
    for row in map(sheet.order.rows.__getitem__, added):
        same = [
            each.key
            for each in codes
            if each.key in row.cells and row.cells[each.key] == automatic_code(sheet, row, each)
        ]
        if same:
            edit.update(row, cells={key: value for key, value in row.cells.items() if key not in same})
    sheet.catch_up()
