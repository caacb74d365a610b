"""The manual, read offline from the pages under docs/."""

import re
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextBlock, QTextCursor, QTextDocument, QTextFrameFormat, QTextTable
from PySide6.QtWidgets import QDialog, QHBoxLayout, QTextBrowser, QWidget

from resources import FOLDER
from resources.language import _, language
from widgets.look.controls import fill, wrapping_list
from widgets.look.theme import colour

_PICTURE_WIDTH = 720


def manual_folder() -> Path:
    """Packaged under resources; in a checkout, docs/ itself."""
    return FOLDER / "manual" if (FOLDER / "manual").is_dir() else FOLDER.parent / "docs"


def manual_pages() -> dict[str, Path]:
    """By title, in the order of the contents page, with the pages in the user's language first."""
    folder = manual_folder()
    contents = (folder / "README.md").read_text(encoding="utf-8")
    english = sorted(folder.glob("*.md"), key=lambda path: contents.find(f"({path.name})"))
    russian = sorted(folder.glob("ru/*.md"), key=lambda path: path.name != "README.md")
    paths = [*russian, *english] if language() == "ru" else [*english, *russian]
    return {path.read_text(encoding="utf-8").partition("\n")[0].lstrip("# "): path for path in paths}


class _Page(QTextBrowser):
    def loadResource(self, type: int, name: QUrl | str) -> object:
        if type != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(type, name)
        image, ratio = QImage(self.source().resolved(QUrl(name)).toLocalFile()), self.devicePixelRatioF()
        if image.width() > _PICTURE_WIDTH:
            image = image.scaledToWidth(int(_PICTURE_WIDTH * ratio), Qt.TransformationMode.SmoothTransformation)
            image.setDevicePixelRatio(ratio)
        return image

    def show_page(self, path: Path) -> None:
        self.setSource(QUrl.fromLocalFile(path), QTextDocument.ResourceType.MarkdownResource)
        self.document().setDocumentMargin(20)
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                style = table.format()
                style.setCellPadding(4)
                style.setBorderCollapse(True)
                style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                style.setBorderBrush(colour("rule"))
                table.setFormat(style)
        for heading in self._headings():
            spacing = heading.blockFormat()
            spacing.setTopMargin(16)
            QTextCursor(heading).setBlockFormat(spacing)

    def scroll_to(self, anchor: str) -> None:
        """Qt gives Markdown's headings no anchors."""
        for heading in self._headings():
            if re.sub(r"[^\w -]", "", heading.text().lower()).replace(" ", "-") == anchor:
                self.verticalScrollBar().setValue(int(self.document().documentLayout().blockBoundingRect(heading).y()))

    def _headings(self) -> list[QTextBlock]:
        blocks = map(self.document().findBlockByNumber, range(self.document().blockCount()))
        return [block for block in blocks if block.blockFormat().headingLevel()]


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(_("Riskdesk manual"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(1060, 660)
        pages = manual_pages()
        self._paths = list(pages.values())
        self.contents, self.page = wrapping_list(_("Contents")), _Page(openLinks=False)
        self.page.setAccessibleName(self.windowTitle())
        self.contents.setFixedWidth(240)
        self.contents.addItems(list(pages))
        self.contents.currentRowChanged.connect(lambda row: self.page.show_page(self._paths[row]))
        self.page.anchorClicked.connect(self._follow)
        fill(QHBoxLayout(self), self.contents, self.page)
        self.contents.setCurrentRow(0)

    def _follow(self, link: QUrl) -> None:
        path = Path(self.page.source().resolved(link).toLocalFile())
        if path in self._paths:
            self.contents.setCurrentRow(self._paths.index(path))
            self.page.scroll_to(link.fragment())


def show_manual(window: QWidget) -> None:
    """The one that is open comes forward, at its page."""
    manual = next((each for each in window.findChildren(Manual) if each.isVisible()), None) or Manual(window)
    manual.setWindowState(manual.windowState() & ~Qt.WindowState.WindowMinimized)
    manual.show()
    manual.raise_()
    manual.activateWindow()
