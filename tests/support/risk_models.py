"""Event trees and bow-ties for tests, and their results as `analyze` gives them."""

from app.bow_tie import editing as bow_ties
from app.editing.edit import Edit
from app.event_tree.editing import add_branch, column_at, new_tree
from app.event_tree.outcomes import name_outcome
from app.examples.library import examples
from app.kinds.descriptor import Options
from app.kinds.registry import kind_of
from models.bow_tie.records import BowTie
from models.event_tree.paths import trunk_of
from models.event_tree.records import Basis
from models.project.project import Project


def example(name):
    return next(each for each in examples() if each.path.stem == name).build()


def named(project, cls, name):
    return next(each for each in project.all(cls) if each.name == name)


def event_tree(project, shape, frequency=None, name="Events"):
    """A shape is an outcome's name, or (column, (probability, shape), …).

    A probability is a number, None for the rest, or the id of a gate, with "-" before it for its negation.
    """
    edit = Edit(project)
    tree = edit.update(new_tree(edit, name), frequency=frequency, initiator="Start")

    def grow(branch, shape):
        if isinstance(shape, str):
            name_outcome(edit, project[branch.id], shape)
            return
        column = [column_at(edit, tree.id, at) for at in range(shape[0] + 1)][-1]
        added = [add_branch(edit, branch, at, column.id) for at in range(len(shape) - 1)]
        for at, (child, (value, rest)) in enumerate(zip(added, shape[1:], strict=True)):
            if isinstance(value, str):
                basis = Basis.DOES_NOT_OCCUR if value.startswith("-") else Basis.OCCURS
                edit.update(child, state=f"s{at}", basis=basis, logic=value.lstrip("-"))
            else:
                edit.update(
                    child, state=f"s{at}", basis=Basis.REST if value is None else Basis.NUMBER, probability=value
                )
            grow(child, rest)

    grow(trunk_of(project, tree.id), shape)
    return project[tree.id]


def bow_tie(threats, consequences, project=None):
    """Each line is its own number, then its barriers' probabilities. Returns the project and the document."""
    edit = Edit(project or Project())
    document = edit.add(BowTie(name="Bow-tie"))
    for number, (own, *barriers) in enumerate([*threats, *consequences]):
        if number < len(threats):
            head = edit.update(bow_ties.add_threat(edit, document.id), name=f"T{number}", frequency=own)
        else:
            head = edit.update(bow_ties.add_consequence(edit, document.id), probability=own)
            edit.update(edit.project[head.outcome], name=f"C{number}")
        for at, probability in enumerate(barriers):
            barrier = edit.project[bow_ties.place_barrier(edit, head.id).barrier]
            edit.update(barrier, name=f"B{number}{at}", probability=probability)
    return edit.project, document


def result_of(project, document):
    document = project[document.id]
    job = kind_of(document).job(project, document, Options())
    return job and job.run()


def summary(project, document):
    return kind_of(document).summary(project, project[document.id], result_of(project, document))[0]


def frequencies(project, tree):
    return {each["name"]: each["frequency"] for each in summary(project, tree)["sequences"]}


def problems(project, document):
    return [str(each) for each in kind_of(document).problems(project, project[document.id])]


def blocks(project, document):
    found = kind_of(document).results(project, project[document.id], result_of(project, document))
    return {block.title: block for block in found}
