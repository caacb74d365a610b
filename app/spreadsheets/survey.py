"""Everything about a table that does not depend on the form that it is read as."""

from collections.abc import Sequence

from app.spreadsheets.body import body_of
from app.spreadsheets.figures import Figures
from app.spreadsheets.header import Caption, Header, captions
from app.spreadsheets.reading import limits
from app.spreadsheets.reading.page import Page
from app.spreadsheets.roles import role_of
from app.spreadsheets.side_tables import side_columns


class Survey:
    def __init__(self, page: Page, header: Header, *, exact: bool = False, blank: Sequence[int] = ()) -> None:
        self.page, self.header = page, header
        self.body = body_of(page, header, exact=exact, blank=blank)
        self.captions = captions(page, header, exact=exact)
        self.columns = sorted({*self.captions, *(column for row in self.body.rows for column in page.rows[row])})
        limits.check_columns(len(self.columns))
        self.contents = {column: self.body.contents(column) for column in self.columns}
        self.roles = {column: role_of(*self.caption(column), self.contents[column]) for column in self.columns}
        self.aside = set() if exact else side_columns(self.body, self.captions, self.roles)
        self.own = [column for column in self.columns if column not in self.aside]
        own_roles = {column: self.roles[column] for column in self.own}
        own_contents = {column: self.contents[column] for column in self.own}
        self.figures = Figures(self.body, self.captions, own_roles, own_contents)

    def caption(self, column: int) -> Caption:
        return self.captions.get(column, Caption(""))

    def is_rated(self) -> bool:
        """Whether it has the ratings of an RPN form, and not a severity class and a probability."""
        chosen = self.figures.chosen
        held = [self.contents[chosen[name]] for name in ("severity", "occurrence") if name in chosen]
        return len(held) == 2 and ("detection" in chosen or all(each.is_ratings for each in held))
