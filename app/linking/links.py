"""What this subject adds to other kinds of document. Imported on first use, to keep start-up light."""

from app.kinds.commands import Command
from app.kinds.fields import Field, Input, heading
from models.project.problems import Place
from models.project.project import Project
from models.project.records import Document
from resources.language import _


def commands(project: Project, document: Document, place: Place) -> list[Command]:
    from app.linking.menus import link_commands

    return link_commands(project, document, place)


def fields(project: Project, document: Document, place: Place) -> list[Field]:
    """One click on any of them goes across its link."""
    from app.linking.places import links_at

    rows = [
        Field(f"link-{at}", link.label, link.label, lambda edit, _text, go=link.run: go(edit), Input.LINK)  # type: ignore[misc]
        for at, link in enumerate(links_at(project, place))
    ]
    return [heading(_("Links")), *rows] if rows else []
