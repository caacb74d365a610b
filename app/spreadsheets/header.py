"""Finds the rows of a sheet that head a table, and reads each column's heading from them."""

import re
from collections.abc import Iterator, Mapping
from itertools import groupby, islice
from typing import NamedTuple

from app.spreadsheets.contents import Contents
from app.spreadsheets.reading import limits
from app.spreadsheets.reading.page import Merge, Page, Raw, text_of
from app.spreadsheets.roles import role_of
from app.spreadsheets.values import number_in
from app.spreadsheets.vocabulary import is_known, meaning

_ROWS_SEARCHED = 120
_TALLEST = 5
_GROUP_IDEAS = {"after", "current", "control", "effect", "group", "score", "action", "criticality", "risk", "step"}


class Header(NamedTuple):
    """Bounds are included, and counted from 0."""

    top: int
    bottom: int


class Caption(NamedTuple):
    text: str
    group: str = ""


class _Piece(NamedTuple):
    text: str
    is_shared: bool
    """Whether it stands over several columns."""


def named_roles(cells: Mapping[int, Raw]) -> set[str]:
    """The roles that a row names, if it is read as a row of headings."""
    texts = [value for value in islice(cells.values(), limits.COLUMNS) if isinstance(value, str)]
    headings = (text for text in texts if _reads_as_heading(text))
    return {role_of(text, "", Contents()).name for text in headings} - {""}


def _reads_as_heading(text: str) -> bool:
    """Its first line may be followed by advice, or by a translation."""
    return is_known(text) or is_known(re.split(r"[\n(（?/]", text.strip(), maxsplit=1)[0][:60])


def _numbers(cells: Mapping[int, Raw]) -> int:
    return sum(number_in(value) is not None for value in cells.values())


def find_header(page: Page, start: int = 0) -> Header | None:
    rows = list(islice((row for row in page.rows if row >= start), _ROWS_SEARCHED))
    merges = [merge for merge in page.merges if rows and merge.top <= rows[-1]]
    scores = {row: _score(page.rows[row]) for row in rows}
    if not rows or (best := max(scores.values())) < 1:
        return None
    # The first of the good ones: a later table's header may well be a little richer.
    good = [row for row in rows if scores[row] >= max(best * 0.7, min(best, 4))]
    anchor = next((row for row in good if "failure_mode" in named_roles(page.rows[row])), good[0])
    top = bottom = anchor
    while bottom - top + 1 < _TALLEST and _continues_below(page, merges, Header(top, bottom)):
        bottom += 1
    while top > start and bottom - top + 1 < _TALLEST and _continues_above(page, merges, Header(top, bottom)):
        top -= 1
    return Header(top, bottom)


def _score(cells: Mapping[int, Raw]) -> float:
    roles = named_roles(cells)
    labels = sum(isinstance(value, str) and value.rstrip().endswith((":", "：")) for value in cells.values())
    labelled = labels if labels < len(cells) else 0
    return len(roles) + 1.5 * ("failure_mode" in roles and len(roles) > 1) - (_numbers(cells) + labelled) / 2


def _joined(merges: list[Merge], upper: int) -> int:
    """How many merged cells run from this row into the next."""
    return sum(merge.top <= upper < merge.bottom for merge in merges)


def _filled_columns(page: Page, header: Header) -> set[int]:
    return {column for row in range(header.top, header.bottom + 1) for column in page.rows.get(row, ())}


def _continues_below(page: Page, merges: list[Merge], header: Header) -> bool:
    row = header.bottom + 1
    cells = page.rows.get(row, {})
    if _joined(merges, header.bottom) > 1 or _is_spelt_downwards(page, header.bottom):
        return True
    known = [column for column, value in cells.items() if isinstance(value, str) and _reads_as_subheading(value)]
    if len(known) * 2 <= len(cells) or _numbers(cells) > 1:
        return False
    above = _filled_columns(page, header)
    # The headings again in another language, or the rest of their words.
    restated = len(known) > max(2, len(cells) * 0.75) and not _numbers(cells)
    sparse = len(known) > 1 and len(cells) < len(above) * 0.6
    return restated or sparse or any(column not in above for column in known)


def _is_spelt_downwards(page: Page, upper: int) -> bool:
    """Old forms write S, e, v down the narrow columns, a letter to a row."""
    above, cells = page.rows.get(upper, {}), page.rows.get(upper + 1, {})
    columns = [column for column, value in cells.items() if _is_letter(value) and _is_letter(above.get(column))]
    below = range(upper + 2, upper + 2 + _TALLEST)
    rated = [column for column in columns if any(number_in(page.at(row, column)) for row in below)]
    return len(rated) > 1 and not _numbers(cells) and any(_reads_as_subheading(str(cells[each])) for each in rated)


def _is_letter(value: Raw | None) -> bool:
    return isinstance(value, str) and bool(re.fullmatch(r"\s*[^\W\d]\.?\s*", value))


def _reads_as_subheading(text: str) -> bool:
    """Not H, M or L, which are likelier to be ratings."""
    return is_known(text) and text.strip().lower() not in ("h", "m", "l")


def _continues_above(page: Page, merges: list[Merge], header: Header) -> bool:
    row = header.top - 1
    cells = page.rows.get(row, {})
    if _joined(merges, row) > 1 or _is_spelt_downwards(page, row):
        return True
    texts = {column: value for column, value in cells.items() if isinstance(value, str)}
    below = _filled_columns(page, header)
    if not texts or len(texts) < len(cells) or any(re.search("[:：]", text) for text in texts.values()):
        return False
    if any(
        column not in below and is_known(text) and _has_entries(page, header, column) for column, text in texts.items()
    ):
        return True
    titles = [text for text in texts.values() if {"failure", "failure_mode"} & set(meaning(text).ideas)]
    groups = [text for text in texts.values() if _GROUP_IDEAS & set(meaning(text).ideas) and len(text) < 70]
    alone_at_left = len(texts) == 1 and (bool(titles) or min(texts) <= min(below))
    return len(groups) * 2 > len(texts) and not alone_at_left and min(texts) <= max(below)


def _has_entries(page: Page, header: Header, column: int) -> bool:
    return any(page.at(row, column) is not None for row in range(header.bottom + 1, header.bottom + 8))


def captions(page: Page, header: Header, *, exact: bool = False) -> dict[int, Caption]:
    rows = range(header.top, header.bottom + 1)
    lines = [dict(_spread(page, header, row)) for row in rows]
    found = {}
    for column in sorted(_filled_columns(page, header)):
        stack = _stack([line[column] for line in lines if column in line], exact=exact)
        # A last line such as "(1-10)" only qualifies the heading above it.
        while len(stack) > 1 and not exact and re.fullmatch(r"\(.*|\d[\d\W]*", stack[-1]):
            stack[-2:] = [" ".join(stack[-2:])]
        if stack:
            found[column] = Caption(stack[-1], " / ".join(stack[:-1]))
    return found


def _stack(pieces: list[_Piece], *, exact: bool) -> list[str]:
    """A column's groups and then its heading, which may be broken over several rows or have advice under it."""
    stack: list[str] = []
    for is_group, run in groupby(pieces, key=lambda piece: exact or piece.is_shared):
        texts = [piece.text for piece in run]
        if is_group:
            stack += texts
        elif all(map(_is_letter, texts)) and len(set(texts)) > 1:
            stack.append("".join(texts))
        else:
            first, *rest = dict.fromkeys(texts)
            stack.append(" ".join([first, *(text for text in rest if not _is_advice(text, first))]))
    return list(dict.fromkeys(stack))


def _is_advice(text: str, heading: str) -> bool:
    is_sentence = text.endswith(("?", "？")) or (len(text.split()) > 3 and not is_known(text))
    return is_sentence and is_known(heading) and "group" not in meaning(heading).ideas


def _spread(page: Page, header: Header, row: int) -> Iterator[tuple[int, _Piece]]:
    """A row's texts, each over the columns that it heads. Without merged cells, that is up to the next text."""
    cells, lower = page.rows.get(row, {}), _filled_columns(page, Header(row + 1, header.bottom))
    merges = {merge.left: merge for merge in page.merges if merge.top == row}
    for column, value in cells.items():
        text, last = _tidy(text_of(value)), column
        if column in merges:
            last = min(merges[column].right, column + limits.COLUMNS)
        elif not merges and column in lower:
            while last + 1 in lower and not any(page.at(each, last + 1) for each in range(header.top, row + 1)):
                last += 1
        yield from ((each, _Piece(text, last > column)) for each in range(column, last + 1))


def _tidy(text: str) -> str:
    lines = text.split()
    return (
        "".join(lines) if "\n" in text and all(len(line) == 1 for line in lines) else " ".join(_unbroken(text).split())
    )


def _unbroken(text: str) -> str:
    return re.sub(r"(?<=[^\W\d])-\s*\n\s*(?=[a-zа-я])", "", text)
