"""Where an event is used."""

from collections.abc import Sequence
from typing import NamedTuple

from app.editing.holding import documents_holding
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event, Gate
from models.project.problems import Place
from models.project.project import Project
from resources.language import _, ngettext

_MOST_NAMED = 12


class Use(NamedTuple):
    text: str
    place: Place


def uses_of(project: Project, id: str) -> list[Use]:
    """One for each gate or other record that uses it, in each document that shows that."""
    uses = []
    for user in project.iter_users(id):
        for document in documents_holding(project, [user.id]):
            if isinstance(user, Gate):
                text = _("“{document}”, under {gate}").format(document=document.name, gate=title_of(user))
                uses.append(Use(text, Place(document.id, id, parent=user.id)))
            else:
                uses.append(Use(_("“{document}”").format(document=document.name), Place(document.id, user.id)))
    return sorted(uses, key=lambda use: use.text)


def deletion_question(project: Project, ids: Sequence[str]) -> str:
    events = [project.get(Event, id) for id in ids]
    lines = [f"{title_of(event)}: {use.text}" for event in events[:_MOST_NAMED] for use in uses_of(project, event.id)]
    if len(lines) > _MOST_NAMED or len(events) > _MOST_NAMED:
        lines[_MOST_NAMED:] = [_("and other places")]
    question = ngettext(
        "Delete {count} event from all these places?", "Delete {count} events from all these places?", len(ids)
    )
    return "\n".join([question.format(count=len(ids)), "", *lines])
