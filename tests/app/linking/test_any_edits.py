"""Whatever is done, in any order, to linked documents: nothing crashes, nothing dangles, and undo is exact."""

import random
from contextlib import suppress

import pytest

from app.drawing.branches import Clipping, Planting
from app.editing.session import Session
from app.kinds.documents import fields_at
from app.kinds.registry import commands_at, kind_of
from app.linking.deleting import with_links_cut
from models.bow_tie.records import BowTie
from models.event_tree.paths import branches_of, fork_of
from models.event_tree.records import EventTree
from models.project.problems import InputError, Place
from tests.support.layouts import assert_tidy
from tests.support.risk_models import example, result_of

TEXTS = ["", "0.3", "1", "7", "-1", "Backup power", "The pond takes the overflow"]


def any_edit(chance, edit, document):
    project, kind = edit.project, kind_of(document)
    outline = kind.outline(project, document)
    node, other = (chance.choice([each for _depth, each in outline.walk()]) for _each in range(2))
    place, text = Place(document.id, node.record, parent=node.parent), chance.choice(TEXTS)

    def command():
        chosen = chance.choice([each for each in commands_at(project, place) if each.enabled])
        (chosen.run or chance.choice([each.run for each in chosen.choices()] or [id]))(edit)

    def field():
        chosen = chance.choice([each for each in fields_at(project, place) if each.apply])
        chosen.apply(edit, chance.choice(list(chosen.options)) if chosen.options else text)

    def paste():
        copy = project.snapshot()
        planting = Planting(edit, lambda: kind.outline(project, project[document.id]))
        planting.paste_copy(Clipping(kind.name, copy, kind.outline(copy, document), other), node)

    steps = [
        lambda: outline.add_child(edit, node),
        lambda: outline.add_sibling(edit, node),
        lambda: outline.rename(edit, node, text),
        lambda: with_links_cut(edit, lambda edit: outline.remove(edit, node)),
        lambda: node != other and outline.move(edit, node, other, 0),
        lambda: (value := outline.value(node)) and value.apply(edit, text),
    ]
    chance.choice([*steps, command, command, field, paste])()


@pytest.mark.parametrize("seed", range(3))
def test_any_edits_leave_the_project_whole(seed):
    chance, session = random.Random(seed), Session(example("pumping-station"))
    project, start = session.project, session.project.snapshot()
    for _step in range(50):
        documents = [each for each in project.documents() if isinstance(each, EventTree | BowTie)]
        with suppress(InputError), session.edit("Any") as edit:
            any_edit(chance, edit, chance.choice(documents))
        assert all(target in project for record in project for _reference, target in record.targets())
        document = project[chance.choice(documents).id]
        kind, result = kind_of(document), result_of(project, document)
        assert_tidy(kind.drawing(project, document, result))
        assert kind.results(project, document, result) and kind.summary(project, document, result)
        assert all(each.place.record in project for each in kind.problems(project, document))
    for branch in (each for tree in project.all(EventTree) for each in branches_of(project, tree.id)):
        assert [bool(fork_of(project, branch.id)), bool(branch.outcome), bool(branch.transfer)].count(True) == 1
    while session.done:
        session.undo()
    assert project == start
    session.close()
