"""The body's rows as entries: banners and footers left out, merged and "as above" cells filled in."""

import re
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


class Entry(NamedTuple):
    row: int
    cells: dict[int, Raw]
    borrowed: set[int]
    """The columns whose value stands in a row above."""

    def borrow(self, above: Mapping[int, Raw], columns: Sequence[int]) -> None:
        for column in columns:
            if column in above:
                self.cells[column] = above[column]
                self.borrowed.add(column)


@dataclass
class Entries:
    found: list[Entry] = field(default_factory=list)
    left_out: dict[int, str] = field(default_factory=dict)


def entries_of(body: Body, shape: Shape, *, exact: bool = False) -> Entries:
    """`exact` is for our own exports, where a blank is a blank and every row counts."""
    entries, rows = Entries(left_out=dict(body.left_out)), body.page.rows
    kept, passive = set(shape.kept), set(shape.passive)
    own = {row: {column: value for column, value in rows[row].items() if column in kept} for row in body.rows}
    own = {row: own.get(row, {}) for row in sorted(body.rows + body.blank) if own.get(row, True)}
    footer = _signatures_start(own) if exact else _footer_start(body, shape, own)
    carried = set() if exact else {column for column in shape.names if _uses_blanks(own, column)}
    above: dict[int, Raw] = {}
    for row, cells in own.items():
        if footer is not None and row >= footer:
            entries.left_out[row] = _("under the table")
        elif not exact and all(
            _is_void(value) or (column in passive and not _is_wordy(value)) for column, value in cells.items()
        ):
            entries.left_out[row] = _("nothing is entered")
        elif not exact and _is_banner(body, shape, row, cells):
            entries.left_out[row] = _("a heading or a note")
            if len(cells) == 1 and shape.names[:1] == list(cells) != [shape.mode]:
                above = dict(cells)  # It names the item of the rows under it.
        else:
            entry = _with_merged(body, row, cells, kept)
            if not exact:
                _fill_from_above(entry, above, shape, carried)
            entries.found.append(entry)
            above = entry.cells
    return entries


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
    entry = Entry(row, dict(cells), set())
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
