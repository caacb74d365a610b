import re

import pytest

from resources import FOLDER
from widgets.shell.manual import Manual

ROOT = FOLDER.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def targets(page):
    links = re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text(encoding="utf-8"))
    return {(page.parent / link).resolve() for link in links if "://" not in link}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere_and_the_contents_lead_here(page):
    assert all(target.exists() for target in targets(page))
    assert page in {ROOT / "README.md", ROOT / "docs" / "README.md"} | targets(ROOT / "docs" / "README.md")


def test_f1_opens_the_manual_and_follows_its_links(desk):
    desk.press("F1")
    manual = desk.window.findChild(Manual)
    manual.page.anchorClicked.emit("projects.md")
    assert "How work is kept safe" in manual.page.toPlainText()
    manual.page.anchorClicked.emit("event-trees.md#outcomes-and-the-risk-matrix")
    assert manual.page.verticalScrollBar().value() > 0
    desk.press("F1")
    assert desk.window.findChildren(Manual) == [manual]
    manual.close()
