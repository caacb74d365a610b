"""What this subject adds to other kinds of document. Imported on first use, to keep start-up light."""

from app.kinds.commands import Choice, Command
from app.kinds.fields import Field, Input
from models.project.problems import Place
from models.project.project import Project
from models.project.records import Document

_MOST_SHOWN = 6
"""The rest are reached through the command."""


def commands(project: Project, document: Document, place: Place) -> list[Command]:
    from app.linking.menus import link_commands

    return link_commands(project, document, place)


def fields(project: Project, document: Document, place: Place) -> list[Field]:
    """One click on any of them goes across its link."""
    from app.linking.places import links_at

    def row(at: int, link: Choice) -> Field:
        return Field(f"link-{at}", link.label, f"↗ {link.label}", lambda edit, _text: link.run(edit), Input.LINK)

    return [row(at, link) for at, link in enumerate(links_at(project, place)[:_MOST_SHOWN])]
