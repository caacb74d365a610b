"""The first screen: new, recent and example projects."""

from functools import partial

from app.examples.library import examples
from resources.language import _
from widgets.look.controls import label
from widgets.shell.cards import Card, CardPage
from widgets.shell.files import Files
from widgets.shell.practicals import choose_practical, practical_card
from widgets.shell.preferences import recent_files


class StartPage(CardPage):
    def __init__(self, files: Files) -> None:
        super().__init__()
        self._files = files
        self.column.addWidget(label("Riskdesk", "title"))
        self.column.addWidget(label(_("Failure and risk analysis, from the worksheet to the report"), "muted"))
        new = Card(
            "mdi6.file-plus-outline",
            _("New project"),
            _("Worksheets, diagrams and calculations in one file"),
            files.new,
        )
        open_ = Card(
            "mdi6.folder-open-outline",
            _("Open…"),
            _("A project, a spreadsheet or an Open-PSA model"),
            files.choose_and_open,
        )
        self.add_section(_("Start"), [new, open_, practical_card(self._start_practical)])
        recent = [
            Card("mdi6.history", path.stem, path.parent.name, partial(files.open, [path]))
            for path in recent_files()[:3]
        ]
        self.add_section(_("Recent"), recent)
        cards = [
            Card("mdi6.school-outline", example.title, example.description, partial(files.open_example, example))
            for example in examples()
        ]
        self.add_section(_("Examples"), cards)
        self.column.addStretch(1)

    def _start_practical(self) -> None:
        if practical := choose_practical(self):
            self._files.new_from(practical.create)
