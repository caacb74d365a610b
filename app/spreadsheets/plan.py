"""The guesses about a file, as choices that the preview lets a user correct."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from app.spreadsheets.asset_lists import asset_header
from app.spreadsheets.header import Header, find_header
from app.spreadsheets.matching import Match, best_match, match, shaping_options
from app.spreadsheets.memo import Memo, Memos, is_memo_page, read_memos
from app.spreadsheets.reading.book import Book
from app.spreadsheets.reading.page import Page, column_letters, text_of
from app.spreadsheets.roles import RATINGS
from app.spreadsheets.survey import Survey
from models.worksheet.library import built_in_form
from resources.language import _

EXTRA, LEFT_OUT = "+", "-"
"""In place of a column's key."""
_MOST_TABLES = 50
_TITLE_ROWS = 60


@dataclass
class Plan:
    """How one table is to be read."""

    survey: Survey
    form: str
    keys: dict[int, str]
    """For every column of the table."""
    options: dict[str, str] = field(default_factory=dict)
    memo: Memo | None = None
    start: int = 0
    """The first row that belongs to it, title block included."""
    chosen: bool = True
    doubts: dict[int, str] = field(default_factory=dict)
    """Guesses that need a look, by column."""

    def lacks_failure_mode(self) -> bool:
        offered = any(column.key == "failure_mode" for column in built_in_form(self.form).columns)
        return offered and "failure_mode" not in self.keys.values()

    def assign(self, column: int, key: str) -> None:
        """The column that had this key becomes an extra one."""
        for other, held in self.keys.items():
            if held == key and key not in (EXTRA, LEFT_OUT):
                self.keys[other] = EXTRA
        self.keys[column] = key
        self.doubts.pop(column, None)
        self.options |= shaping_options(built_in_form(self.form), set(self.keys.values()))


def plans_for(book: Book) -> list[Plan]:
    """At least one for each sheet that holds anything; those that look like worksheets are chosen."""
    memos = read_memos(book.pages)
    if memos is None:
        book.doubts.append(_("the notes that Riskdesk left in it cannot be used, so it is read as any other file"))
        memos = Memos()
    # Our own sheets of results are worked out afresh.
    derived = set(memos.sheets) - {memo.sheet for memo in memos.worksheets}
    filled = [page for page in book.pages if page.rows]
    pages = [page for page in filled if not is_memo_page(page) and page.name not in derived] or filled
    present = {page.name for page in pages}
    plans = [plan for page in pages for plan in islice(_plans_on(page, memos, present), _MOST_TABLES)]
    ranks = [_rank(plan) for plan in plans]
    for plan, rank in zip(plans, ranks, strict=True):
        plan.chosen = rank >= max(1, min(3, max(ranks)))
    return plans


def _plans_on(page: Page, memos: Memos, present: set[str]) -> Iterator[Plan]:
    own = [memo for memo in memos.worksheets if memo.sheet == page.name]
    # A sheet that was renamed or copied in Excel is known by its headings.
    others = sorted(memos.worksheets, key=lambda memo: memo.sheet in present)
    for memo in own or others:
        if header := _noted_header(page, memo, 0.5 if own else 0.9):
            yield _noted_plan(page, header, memo)
            return
    start: int | None = 0
    while start is not None:
        first = next(row for row in page.rows if row >= start)
        header = asset_header(page, start, find_header(page, start))
        plan = plan_of(page, header or Header(first, first), start=start)
        yield plan
        start = plan.survey.body.next_table


def plan_of(page: Page, header: Header, form: str = "", start: int = 0) -> Plan:
    survey = Survey(page, header)
    found = match(survey, built_in_form(form)) if form else best_match(survey)
    keys = {column: found.keys.get(column, LEFT_OUT if column in survey.aside else EXTRA) for column in survey.columns}
    plan = Plan(survey, found.form, keys, found.options | _short_scale(survey, found), start=start)
    for key in survey.figures.inferred:
        if keys[column := survey.figures.chosen[key]] == key:
            plan.doubts[column] = _("its heading is unknown, but the stored RPN shows that it is a rating")
            if key in RATINGS and len(set(survey.figures.inferred) & set(RATINGS)) > 1:
                plan.doubts[column] += "; " + _("check which, as they were taken in the order S, O, D")
    if "failure_mode" not in keys.values() and survey.is_rated():
        texts = (column for column in survey.own if keys[column] == EXTRA and survey.contents[column].is_text)
        if (first := next(texts, None)) is not None:
            keys[first], plan.doubts[first] = (
                "failure_mode",
                _("no heading names the failure mode, so this one was taken"),
            )
    return plan


def _short_scale(survey: Survey, found: Match) -> dict[str, str]:
    """Only a heading can say so: ratings that stay below 6 may well be on the long scale."""
    texts = (survey.caption(column).text for column, key in found.keys.items() if key in ("severity", "occurrence"))
    offered = any(option.key == "ratings" for option in built_in_form(found.form).options)
    return (
        {"ratings": "5"}
        if offered and any(re.search(r"\b1\s*(?:\W{1,3}|to|до|bis)\s*5\b", text) for text in texts)
        else {}
    )


def _rank(plan: Plan) -> int:
    """3 is a worksheet. 2 and 1 are imported only from a file that has nothing better."""
    survey = plan.survey
    columns = {key: column for column, key in plan.keys.items() if key not in (EXTRA, LEFT_OUT)}
    if plan.memo:
        return 3
    if "failure_mode" not in columns:
        return 0 if plan.lacks_failure_mode() else 3
    role = survey.roles[columns["failure_mode"]]
    named = (role.name == "failure_mode" and role.certainty > 2) or plan.form != "fmea"
    rated = {"severity", "occurrence"} <= columns.keys()
    if not survey.contents[columns["failure_mode"]].filled:
        return int(named and len(columns) > 2)
    # A list of actions or of the worst risks names failure modes too, but does not analyse them.
    analysed = plan.form != "fmea" or columns.keys() & {"effect", "cause", "severity", "occurrence"}
    if (named and analysed and len(columns) > 2) or (rated and role.name == "failure_mode" and role.certainty > 1):
        return 3
    return 2 if rated or (named and len(columns) > 1) or len(columns) > 3 else 0


def _noted_header(page: Page, memo: Memo, share: float) -> Header | None:
    headings = {" ".join(text.split()) for _key, text, _group in memo.columns}
    groups = {" ".join(group.split()) for _key, _text, group in memo.columns} - {""}

    def found(top: int) -> int:
        rows = (page.rows.get(row, {}) for row in range(top, top + 1 + bool(groups)))
        return len(
            (headings | groups) & {" ".join(text_of(value).split()) for cells in rows for value in cells.values()}
        )

    top = max(islice(page.rows, _TITLE_ROWS), key=found)
    return Header(top, top + bool(groups)) if found(top) >= share * len(headings | groups) else None


def _noted_plan(page: Page, header: Header, memo: Memo) -> Plan:
    blank = [header.bottom + step for step in memo.blank_rows]
    survey, found = Survey(page, header, exact=True, blank=blank), Match(memo.form)
    for with_group in (True, False):
        for column, caption in survey.captions.items():
            for key, text, group in memo.columns:
                if caption.text == " ".join(text.split()) and (
                    not with_group or caption.group == " ".join(group.split())
                ):
                    found.take(column, key)
    # A heading that was reworded still stands after the same neighbour.
    order = [key for key, _text, _group in memo.columns]
    successors = dict(zip([None, *order], order, strict=False))
    for previous, column in zip([None, *survey.columns], survey.columns, strict=False):
        if expected := successors.get(None if previous is None else found.keys.get(previous, EXTRA)):
            found.take(column, expected)
    keys = {column: found.keys.get(column, EXTRA) for column in survey.columns}
    return Plan(survey, memo.form, keys, dict(memo.layout.options), memo)


def column_title(plan: Plan, column: int) -> str:
    return plan.survey.caption(column).text or _("Column {letters}").format(letters=column_letters(column))
