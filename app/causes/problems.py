"""What is wrong or unfinished in a cause diagram."""

from collections.abc import Iterator

from app.causes.fields import share_fault, weight_fault
from engine.causes.shares import wrong_sums
from models.causes.records import CauseDiagram, CauseTree, Factor, FiveWhys, Ishikawa
from models.causes.tree import FactorTree
from models.notation.numbers import format_number
from models.project.problems import Place, Problem, Severity
from models.project.project import Project
from resources.language import _

Finding = tuple[Factor, str, Severity]


def diagram_problems(project: Project, diagram: CauseDiagram) -> list[Problem]:
    tree = FactorTree(project, diagram.id)
    findings = [*(_share_findings(tree) if isinstance(diagram, CauseTree) else ()), *_findings(diagram, tree)]
    return [Problem(Place(diagram.id, each.id), tree.title(each), cause, grade) for each, cause, grade in findings]


def _findings(diagram: CauseDiagram, tree: FactorTree) -> Iterator[Finding]:
    if max(tree.depth.values()) <= isinstance(diagram, Ishikawa):
        yield tree.root, _("no causes yet"), Severity.WARNING
    for factor in tree.factors[1:]:
        if isinstance(diagram, Ishikawa) and (fault := weight_fault(factor)):
            yield factor, fault, Severity.ERROR
        if not factor.text:
            yield factor, _("no text yet"), Severity.WARNING
        elif isinstance(diagram, FiveWhys):
            if tree.is_root_cause(factor) and not factor.action:
                yield factor, _("a root cause without a countermeasure"), Severity.WARNING
        elif factor.key and not factor.action:
            yield factor, _("a key cause without an action"), Severity.WARNING


def _share_findings(tree: FactorTree) -> Iterator[Finding]:
    wrong = wrong_sums(tree)
    for factor in tree.factors:
        if factor.id in wrong:
            cause = _("the shares of its causes add up to {total}, not 1")
            yield factor, cause.format(total=format_number(wrong[factor.id], 10)), Severity.ERROR
        children = tree.children[factor.id]
        for child in children if any(child.share is not None for child in children) else ():
            if fault := share_fault(child):
                yield child, fault, Severity.ERROR
            elif child.share is None:
                yield child, _("no share, though a cause beside it has one"), Severity.WARNING
