"""The body's rows as entries: banners and footers left out, merged and "as above" cells filled in."""

import re
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from app.spreadsheets.body import Body
from app.spreadsheets.header import named_roles
from app.spreadsheets.reading.page import Raw, Uncalculated, text_of
from app.spreadsheets.values import is_ditto, rating_in
from app.spreadsheets.vocabulary import folded, is_known, meaning
from resources.language import _

_FOOTER = re.compile(
    r"((grand |sub ?)?totals?|sum|average|mean|max|maximum)( (rpn|risk|npr)( score)?)?$|"
    r"(signatures?|legend|notes?|page \d.*)$|"
    r"(approved|prepared|reviewed|checked|signed|compiled)( by\b|$)|(итого|всего|summe|gesamt|razem)$|"
    r"(утвердил|утверждаю|составил|разработал|проверил|zatwierdzil|opracowal)\b|(подпись|примечани.|unterschrift)$|"
    r"(erstellt|freigegeben|approuve|redige|aprobado|elaborado|aprovado)( (von|par|por)\b|$)|"
    r"(合计|合計|总计|總計|批准|审核|審核|编制|編制|核准)$"
)
_GRADE = re.compile(r"\s*\d\d?(\s*[-–]\s*\d\d?)?\s*=")
_NOTE = re.compile(r"\s*(\*|[^:：]{1,20}[:：]\s*\S|RPN\s*=)")


class Shape(NamedTuple):
    """What the reading of rows must know of the columns, which are given by their numbers."""

    kept: Sequence[int]
    names: Sequence[int]
    """The hierarchy, outermost first."""
    mode: int | None
    follows: Mapping[int, int]
    """A column that belongs to one of `names`, as the effect does to the failure mode."""
    ratings: Sequence[int]
    passive: Sequence[int]
    """Numbering and formulas, which a template fills in for rows that nobody has used."""


@dataclass
class Entry:
    row: int
    cells: dict[int, Raw]
    borrowed: set[int] = field(default_factory=set)
    """The columns whose value belongs to an entry above."""
    raised: dict[int, int] = field(default_factory=dict)
    """By column, the row of a value that is this entry's own but stands higher."""

    def take_over(self, upper: "Entry") -> None:
        self.raised = dict.fromkeys(self.borrowed - upper.borrowed, upper.row)
        self.borrowed &= upper.borrowed

    def borrow(self, above: Mapping[int, Raw], columns: Sequence[int]) -> None:
        for column in columns:
            if column in above:
                self.cells[column] = above[column]
                self.borrowed.add(column)


@dataclass
class Entries:
    found: list[Entry] = field(default_factory=list)
    left_out: dict[int, str] = field(default_factory=dict)
    banners: dict[int, str] = field(default_factory=dict)
    """The text of those rows left out that have only one cell."""


def entries_of(body: Body, shape: Shape, *, exact: bool = False) -> Entries:
    """`exact` is for our own exports, where a blank is a blank and every row counts."""
    entries, rows, kept = Entries(left_out=dict(body.left_out)), body.page.rows, set(shape.kept)
    own = {row: {column: value for column, value in rows[row].items() if column in kept} for row in body.rows}
    own = {row: own.get(row, {}) for row in sorted(body.rows + body.blank) if own.get(row, True)}
    footer = _signatures_start(own) if exact else _footer_start(body, shape, own)
    if footer is not None:
        entries.left_out |= {row: _("under the table") for row in own if row >= footer}
        own = {row: cells for row, cells in own.items() if row < footer}
    if exact:
        entries.found = [_with_merged(body, row, cells, kept) for row, cells in own.items()]
    else:
        _read_as_people_do(entries, body, shape, own)
    return entries


def _read_as_people_do(entries: Entries, body: Body, shape: Shape, own: Mapping[int, Mapping[int, Raw]]) -> None:
    kept, carried = set(shape.kept), {column for column in shape.names if _uses_blanks(own, column)}
    outer = shape.names[: shape.names.index(shape.mode)] if shape.mode is not None else shape.names[:1]
    above: dict[int, Raw] = {}
    naming: dict[int, int] = {}  # By column, the line that only names an item or a function for the rows under it.
    for row, cells in own.items():
        if all(_is_void(value) or (at in shape.passive and not _is_wordy(value)) for at, value in cells.items()):
            entries.left_out[row] = _("nothing is entered")
        elif _is_banner(body, shape, row, cells):
            entries.left_out[row] = _("a heading or a note")
            if len(cells) == 1 and (column := min(cells)) in outer:
                above = {each: above[each] for each in outer[: outer.index(column)] if each in above} | dict(cells)
                naming = {each: line for each, line in naming.items() if each in above} | {column: row}
            elif len(cells) == 1:
                entries.banners[row] = text_of(*cells.values()).strip()
        else:
            entry = _with_merged(body, row, cells, kept)
            _fill_from_above(entry, above, shape, carried)
            for column in entry.borrowed & naming.keys():
                entries.left_out[naming[column]] = _("taken as a name for the rows under it")
            if entries.found and row not in body.covered and _only_heads(entries.found[-1], entry, shape):
                entry.take_over(entries.found.pop())
            entries.found.append(entry)
            above, naming = entry.cells, {}


def _only_heads(upper: Entry, entry: Entry, shape: Shape) -> bool:
    """In an outline a failure mode has a line to itself, and its causes start on the next."""
    said = {column for column, value in upper.cells.items() if not _is_void(value)}
    return shape.mode in said and said <= entry.borrowed and shape.names[-1] in entry.cells.keys() - said


def take_sections(entries: Entries) -> list[str]:
    """For each entry the banner that it stands under, if banners divide the whole table; else nothing."""
    banners = list(entries.banners)
    places = [bisect_left(banners, entry.row) - 1 for entry in entries.found]
    if len(set(places)) < 2 or places[0] < 0:
        return []
    entries.left_out |= {banners[place]: _("taken as a name for the rows under it") for place in set(places)}
    return [entries.banners[banners[place]] for place in places]


def _is_void(value: Raw) -> bool:
    return isinstance(value, Uncalculated) or value in (0, "0", "-", "–", "—")


def _is_wordy(value: Raw) -> bool:
    return isinstance(value, str) and sum(map(str.isalpha, value)) > 5


def _is_rated(shape: Shape, cells: Mapping[int, Raw]) -> bool:
    return any(rating_in(cells.get(column)) in range(11) for column in shape.ratings)


def _is_signature(value: Raw) -> bool:
    return isinstance(value, str) and value.rstrip().endswith((":", "：")) and bool(_FOOTER.match(folded(value[:40])))


def _is_label(value: Raw) -> bool:
    return isinstance(value, str) and (value.rstrip().endswith((":", "：")) or bool(_FOOTER.match(folded(value[:40]))))


def _is_banner(body: Body, shape: Shape, row: int, cells: Mapping[int, Raw]) -> bool:
    texts = {column: value for column, value in cells.items() if column not in shape.passive}
    if not texts or (shape.mode not in cells and any(_is_label(cells[each]) for each in cells.keys() - texts.keys())):
        return True
    first = min(texts)
    is_own_text = first in shape.follows and first not in shape.ratings and len(texts) > 1
    if shape.mode not in cells and _is_label(texts[first]) and not is_own_text:
        return True
    if len(texts) > 1:
        is_label = _is_label(texts[first]) if first == shape.mode else _is_signature(texts[first])
        return is_label and not _is_rated(shape, cells)
    last = body.spans.get(row, {}).get(first, first)
    if sum(first <= column <= last for column in shape.kept) > 1 or _is_label(texts[first]):
        return True
    if first == shape.kept[0] and len(cells) == 1 and _NOTE.match(text_of(texts[first])):
        return True
    # Alone in its row, a failure mode is unfinished work, and a cause or an action adds to the row above.
    return shape.mode is not None and first < shape.mode and first not in shape.follows and row not in body.covered


def _signatures_start(own: Mapping[int, Mapping[int, Raw]]) -> int | None:
    after_gaps = (row for previous, row in pairwise(own) if row > previous + 1 and own[row])
    return next((row for row in after_gaps if _is_label(own[row][min(own[row])])), None)


def _footer_start(body: Body, shape: Shape, own: Mapping[int, Mapping[int, Raw]]) -> int | None:
    """After a gap: a legend, or whatever follows the last full row and is no unfinished entry."""
    full = [
        row for row, cells in own.items() if sum(rating_in(cells.get(each)) is not None for each in shape.ratings) > 1
    ]
    for previous, row in pairwise(own):
        cells = own[row]
        if row == previous + 1 or (full and row <= full[-1]) or row - 1 in body.left_out:
            continue
        mode = None if shape.mode is None else cells.get(shape.mode)
        is_entry = isinstance(mode, str) and not _GRADE.match(mode) and len(cells) > 1
        if _heads_a_table(cells):
            return row
        if _is_label(cells[min(cells)]) or (full and not is_entry and not _resumes(shape, own, row)):
            return row
    return None


def _heads_a_table(cells: Mapping[int, Raw]) -> bool:
    """Such as a scale, or a list of the worst risks."""
    known = [value for value in cells.values() if isinstance(value, str) and len(value) > 2 and is_known(value)]
    of_ratings = len(known) > 1 and any(set(meaning(text).ideas) <= {"score", "severity", "rpn"} for text in known)
    return of_ratings or (len(cells) > 1 and len(named_roles(cells)) * 2 > len(cells))


def _resumes(shape: Shape, own: Mapping[int, Mapping[int, Raw]], row: int) -> bool:
    """Whether this is a banner or a further cause, with unrated entries to follow."""
    cells, below = own[row], own.get(row + 1, {})
    banner = len(cells) == 1 and len(below) > 1 and shape.mode in below and not named_roles(cells)
    unrated = all(isinstance(value, str) for value in below.values()) and not _heads_a_table(below)
    is_cause = shape.names[-1:] == [min(cells)] and min(cells) != shape.mode
    return (banner and unrated) or is_cause


def _uses_blanks(own: Mapping[int, Mapping[int, Raw]], column: int) -> bool:
    """Where people repeat a name on each of its rows, a rare blank is a gap, and does not mean "as above"."""
    values = [cells.get(column) for cells in own.values()]
    return values.count(None) >= sum(a is not None and a == b for a, b in pairwise(values))


def _with_merged(body: Body, row: int, cells: Mapping[int, Raw], kept: set[int]) -> Entry:
    entry = Entry(row, dict(cells))
    for column, top in body.covered.get(row, {}).items():
        if column in kept:
            # Whatever a merged cell hides is not what its reader sees.
            entry.cells.pop(column, None)
            entry.borrowed.add(column)
            if (value := body.page.at(top, column)) is not None:
                entry.cells[column] = value
    return entry


def _fill_from_above(entry: Entry, above: Mapping[int, Raw], shape: Shape, carried: set[int]) -> None:
    cells = entry.cells
    entry.borrow(above, [column for column, value in cells.items() if is_ditto(value)])
    for column in shape.names:
        if column not in cells and column in above and column in carried:
            # The innermost name is the row's own, unless the row only adds to the one above.
            if column == shape.mode or column != shape.names[-1] or entry.borrowed >= cells.keys() & set(shape.names):
                entry.borrow(above, [column])
        elif text_of(cells.get(column)).strip() != text_of(above.get(column)).strip():
            break
    for name in entry.borrowed & set(shape.names):
        parts = [column for column, owner in shape.follows.items() if owner == name]
        # A further effect has a severity of its own.
        texts = (column for column in parts if column in cells and column not in shape.ratings)
        if all(cells[column] == above.get(column) for column in texts):
            entry.borrow(above, [column for column in parts if column not in cells])
