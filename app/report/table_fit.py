"""Chooses a table's type size, column widths and orientation, so that no word is broken if it can be helped."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, groupby

from app.content.blocks import Cell, Table, as_text
from app.content.matrix import Matrix
from app.report.style import Face, Style

PADDING = 4.0
LEAD = 3.0
"""Above and below a cell's text."""
TURNED_LENGTH = 11
"""How long, in ems, a turned heading may be before it wraps."""
_SMALLEST_POINTS = 7.0
_LANDSCAPE_POINTS = 10
"""A landscape page is short, and larger type would leave room for very few rows."""
_LONGEST_WORD = 13
"""In ems. A longer word, such as an address, is broken and does not widen its column."""
_WHOLE_SHARE = 0.42
_SHORT_CODE = 7
_UNBROKEN = re.compile("^ {1,12}|(?<=[≥≤<>]) ")
"""An indent, which shows nesting, and the space between a sign and its number."""
_COMFORTABLE = 1.45
"""How far a table's natural width may pass the page's before it is better on a wider page or in smaller type."""


@dataclass(frozen=True)
class Fit:
    face: Face
    widths: Sequence[float]
    turned: Sequence[bool]
    """For each column, whether its heading reads upwards."""
    landscape: bool
    numbers: Sequence[str] = ()
    """Of its columns in the whole form, which working columns are not a part of."""


@dataclass(frozen=True)
class _Needs:
    """A column's needs, in ems."""

    word: float
    heading_word: float
    natural: float
    heading: float

    def least(self, turning: bool) -> float:
        return max(self.word, self._turned_width if self.turns(turning) else self.heading_word)

    def wanted(self, turning: bool) -> float:
        return max(self.least(turning), self.natural, 0 if self.turns(turning) else min(self.heading, 9))

    def turns(self, turning: bool) -> bool:
        return turning and self.heading_word > max(self.natural, self._turned_width) + 0.5

    @property
    def _turned_width(self) -> float:
        return 1.15 * (1 + 1.3 * self.heading // TURNED_LENGTH)


def cell_text(table: Table, row: int, column: int) -> str:
    cell = table.rows[row][column]
    text = as_text(cell.value, table.headings[column].digits) if cell.span else ""
    return _UNBROKEN.sub(lambda spaces: "\u00a0" * len(spaces[0]), text)


def indent_of(cell: Cell, fit: Fit) -> float:
    """An em for each level."""
    return cell.indent * fit.face.points / 0.75


def cell_lines(table: Table, fit: Fit, row: int, column: int) -> tuple[str, ...]:
    room = fit.widths[column] - 2 * PADDING - indent_of(table.rows[row][column], fit)
    return fit.face.wrap(cell_text(table, row, column), room)


def _needs(table: Table, column: int, style: Style) -> _Needs:
    plain, bold, heading = style.face(0.75), style.face(0.75, bold=True), table.headings[column]
    texts = {cell_text(table, row, column) for row in range(len(table.rows))}
    words = {word for text in texts for word in text.replace("\n", " ").split(" ")}
    word = min(_LONGEST_WORD, max(map(plain.width, words), default=0))
    longest = max(map(plain.width, sorted(texts, key=len)[-5:]), default=0)
    indent = max((row[column].indent for row in table.rows), default=0)
    word, longest = word + indent, longest + indent
    heading_word = min(_LONGEST_WORD, max(map(bold.width, heading.text.split()), default=0))
    natural = min(longest, 0.55 * heading.width) if longest else min(5, 0.3 * heading.width)
    return _Needs(max(word, 1), heading_word, natural, bold.width(heading.text))


def _all_needs(table: Table, style: Style) -> list[_Needs]:
    needs = [_needs(table, column, style) for column in range(len(table.headings))]
    if not isinstance(table, Matrix):
        return needs
    # A matrix reads as a grid only if its cells are alike.
    widest = max(each.natural for each in needs[1:])
    return [needs[0], *(replace(each, natural=widest) for each in needs[1:])]


def fitted(table: Table, style: Style) -> Iterator[tuple[Table, Fit]]:
    """One table, or several where even the smallest type is too wide. Each repeats the first column and the code."""
    needs = _all_needs(table, style)
    counter = count(1)
    numbers = ["" if heading.working else str(next(counter)) for heading in table.headings]
    if fit := _best_fit(needs, style):
        yield table, replace(fit, numbers=numbers)
        return
    start = 1
    while start < len(needs):
        repeated = [at for at in range(start) if not at or table.headings[at].key == "code"]
        kept = [needs[at] for at in repeated]
        stop = next(
            (stop for stop in range(len(needs), start + 1, -1) if _is_roomy([*kept, *needs[start:stop]], style)),
            start + 1,
        )
        columns = [*repeated, *range(start, stop)]
        fit = _fit([needs[at] for at in columns], style, 8, True, True)
        rows = [[row[at] for at in columns] for row in table.rows]
        yield (
            replace(table, headings=[table.headings[at] for at in columns], rows=rows),
            replace(fit, numbers=[numbers[at] for at in columns]),
        )
        start = stop


def on_landscape(table: Table, fit: Fit, style: Style) -> Fit:
    """For a table that would do on an upright page, but follows a wide one."""
    needs = _all_needs(table, style)
    return replace(_fit(needs, style, min(style.table_points, _LANDSCAPE_POINTS), True, False), numbers=fit.numbers)


def _is_roomy(needs: Sequence[_Needs], style: Style) -> bool:
    return _load(needs, style, 8, True, True) <= 1


def _load(needs: Sequence[_Needs], style: Style, points: float, landscape: bool, turning: bool) -> float:
    """Up to 1, the table fits in comfort."""
    room = (style.text_area(landscape).width - (2 * PADDING + 1) * len(needs)) / style.face(points).size
    least, wanted = sum(each.least(turning) for each in needs), sum(each.wanted(turning) for each in needs)
    comfortable = wanted / _COMFORTABLE if points > _SMALLEST_POINTS else 0
    return max(least, comfortable) / max(room, 1e-9)


def _best_fit(needs: Sequence[_Needs], style: Style) -> Fit | None:
    sizes = [style.table_points, *(each for each in (11, 10, 9, 8, _SMALLEST_POINTS) if each < style.table_points)]
    upright = [(points, False, False) for points in sizes if points >= min(9, style.table_points - 2)]
    wide = [(points, True, turning) for points in sizes if points <= _LANDSCAPE_POINTS for turning in (False, True)]
    chosen = next((choice for choice in (*upright, *wide) if _load(needs, style, *choice) <= 1), None)
    return _fit(needs, style, *chosen) if chosen else None


def _fit(needs: Sequence[_Needs], style: Style, points: float, landscape: bool, turning: bool) -> Fit:
    face = style.face(points)
    least = [each.least(turning) * face.size + 2 * PADDING + 1 for each in needs]
    wanted = [each.wanted(turning) * face.size + 2 * PADDING + 1 for each in needs]
    room = style.text_area(landscape).width
    # Spare room goes first to headings that would be turned, the longest first.
    for at in sorted(range(len(needs)), key=lambda at: -needs[at].heading):
        upright = needs[at].heading_word * face.size + 2 * PADDING + 1
        if 0 < upright - wanted[at] < room - sum(wanted):
            wanted[at] = upright
    if sum(wanted) <= room:
        widths = [each * room / sum(wanted) for each in wanted]
    else:
        share = (room - sum(least)) / max(sum(wanted) - sum(least), 1e-9)
        widths = [low + (high - low) * share for low, high in zip(least, wanted, strict=True)]
    turned = [
        each.turns(turning) and width < each.heading_word * face.size + 2 * PADDING + 1
        for each, width in zip(needs, widths, strict=True)
    ]
    return Fit(face, widths, turned, landscape)


def heading_groups(table: Table) -> Iterator[tuple[str, range]]:
    """Runs of columns under one group heading; a column with none is a run of its own."""
    start = 0
    for group, members in groupby(table.headings, key=lambda heading: heading.group):
        size = len(list(members))
        runs = [range(start, start + size)] if group else [range(at, at + 1) for at in range(start, start + size)]
        yield from ((group, run) for run in runs)
        start += size


def heading_lines(table: Table, fit: Fit, column: int) -> tuple[str, ...]:
    face, text = fit.face._replace(bold=True), table.headings[column].text
    if not fit.turned[column]:
        return face.wrap(text, fit.widths[column] - 2 * PADDING)
    most_lines = max(1, (fit.widths[column] - PADDING) // face.leading)
    length = max([*map(face.width, text.split()), 0.4 * TURNED_LENGTH * face.size])
    while len(lines := face.wrap(text, length)) > most_lines and length < 40 * face.size:
        length += face.size
    return lines


def heading_height(table: Table, fit: Fit, column: int) -> float:
    face, lines = fit.face._replace(bold=True), heading_lines(table, fit, column)
    return (max(map(face.width, lines), default=0) if fit.turned[column] else len(lines) * face.leading) + 2 * LEAD


def stays_whole(table: Table, fit: Fit, style: Style) -> float:
    """The height of a table that is short enough not to be split over two pages; otherwise 0."""
    most, columns = _WHOLE_SHARE * style.text_area(False).height, range(len(table.headings))
    line = fit.face.leading + 2 * LEAD
    height = max(heading_height(table, fit, at) for at in columns)
    height += line * (table.numbered + any(heading.group for heading in table.headings))
    for at, row in enumerate(table.rows):
        lines = (len(cell_lines(table, fit, at, each)) / max(1, row[each].span) for each in columns)
        height += max(1, *lines) * fit.face.leading + 2 * LEAD
        if height > most:
            return 0
    return height


def is_wordy(table: Table, column: int) -> bool:
    """Such a column is set flush left, and one of numbers and short codes is centred."""
    cells = [row[column] for row in table.rows if row[column].value != ""]
    long = [
        cell for cell in cells if isinstance(cell.value, str) and not cell.formula and len(cell.value) > _SHORT_CODE
    ]
    return 4 * len(long) > len(cells) or any(cell.indent for cell in cells)
