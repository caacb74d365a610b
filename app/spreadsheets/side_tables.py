"""Tells a table's own columns from the legends and notes that stand beside it."""

from collections.abc import Mapping
from itertools import pairwise

from app.spreadsheets.body import Body
from app.spreadsheets.header import Caption
from app.spreadsheets.roles import Role
from app.spreadsheets.values import number_in


def side_columns(body: Body, captions: Mapping[int, Caption], roles: Mapping[int, Role]) -> set[int]:
    """`roles` has every column that holds anything. Only an empty column can part two tables."""
    groups: list[list[int]] = []
    for column in sorted(roles):
        if groups and column - 1 <= _reach(body, groups[-1][-1]):
            groups[-1].append(column)
        else:
            groups.append([column])
    main = max(groups, key=lambda group: _weight(group, roles), default=[])
    rows = {row for row in body.rows if not body.page.rows[row].keys().isdisjoint(main)}
    aside = (group for group in groups if group is not main and _stands_apart(body, group, rows, captions, roles))
    return {column for group in aside for column in group}


def _reach(body: Body, column: int) -> int:
    """Some forms are drawn on a fine grid, with every cell merged across several columns."""
    return max((body.spans.get(row, {}).get(column, column) for row in body.rows[:1] + body.rows[-1:]), default=column)


def _weight(group: list[int], roles: Mapping[int, Role]) -> float:
    names = {roles[column].name for column in group} - {""}
    return len(names) + 10 * ("failure_mode" in names)


def _stands_apart(
    body: Body, group: list[int], rows: set[int], captions: Mapping[int, Caption], roles: Mapping[int, Role]
) -> bool:
    own = {row for row in body.rows if not body.page.rows[row].keys().isdisjoint(group)}
    if not any(column in captions for column in group) or len(own - rows) * 4 > len(own):
        return True
    if not own:
        return not any(roles[column].name for column in group)
    return any(_is_scale(body, column) and roles[column].name != "identifier" for column in group[:-1]) and any(
        body.contents(column).is_text for column in group
    )


def _is_scale(body: Body, column: int) -> bool:
    """A legend lists each rating once, in order."""
    values = (cells.get(column) for cells in body.page.rows.values())
    numbers = [number for value in values if (number := number_in(value)) is not None]
    return 3 <= len(numbers) <= 11 and {b - a for a, b in pairwise(numbers)} in ({1}, {-1})
