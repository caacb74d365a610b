"""Checks an installation: every example, the compiled kernels, a child process, and every format."""

import math
import sys
import tempfile
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from pathlib import Path
from queue import SimpleQueue

from app.background.faults import report_fault
from app.background.job import Job
from app.background.worker import Failed, Finished, News, Worker
from app.examples.library import Example, examples
from app.export.export import Export, exported_bytes, writers
from app.importing.inputs import read_inputs, readers
from app.kinds.registry import kind_of
from engine.fault_tree.analysis import Request, analyze
from engine.fault_tree.logic import Formula, Logic
from engine.progress import Progress
from models.fault_tree.records import Operator
from models.project.problems import InputError
from models.project.project import Project
from models.store.migrations import upgrade
from models.store.project_file import read_project, write_project
from resources.language import _, in_language


def run_checks() -> bool:
    passed = True
    with tempfile.TemporaryDirectory() as folder:
        for name, check in _checks(Path(folder)):
            try:
                outcome = "" if check() else _("the result is wrong")
            except Exception as error:
                outcome = str(error) if isinstance(error, InputError) else report_fault(error)
            print(f"{name}: {outcome or _('passed')}", flush=True)
            passed = passed and not outcome
    return passed


def _checks(folder: Path) -> Iterator[tuple[str, Callable[[], bool]]]:
    for example in examples():
        yield example.title, partial(_opens_and_calculates, example, folder)
    yield _("Migrations"), partial(_migrates, folder / "migrated.riskdesk")
    yield _("Compiled kernels, in a child process"), _kernels_work
    with in_language("ru"):
        linked = next(each for each in examples() if each.path.stem == "pumping-station").build()
    for suffix, writer in writers().items():
        yield f"{_(writer.TITLE)} ({suffix})", partial(_exports, linked, folder / f"export{suffix}")


def _opens_and_calculates(example: Example, folder: Path) -> bool:
    built, path = example.build(), folder / f"{example.path.stem}.riskdesk"
    write_project(built, path)
    project = read_project(path)
    export = Export(project, project.documents())
    return project == built and all(export.content(each) for each in export.documents if kind_of(each).has_content)


def _migrates(path: Path) -> bool:
    upgrade(path)
    return path.stat().st_size > 0


def _large_vote(progress: Progress) -> bool:
    """Too large to be interpreted, even before the first compilation, and with answers known in closed form.

    The stricter votes change no answer. They are there to be combined, which a lone vote never is.
    """
    events, needed = tuple(map(str, range(1000))), 400
    votes = {f"vote-{count}": Formula(Operator.AT_LEAST, events, count) for count in (needed, 500, 600)}
    logic = Logic("top", {"top": Formula(Operator.OR, tuple(votes)), **votes})
    result = analyze(logic, dict.fromkeys(events, 0.375), Request(cut_sets=1), progress)
    ways = sum(math.comb(1000, count) * 3**count * 5 ** (1000 - count) for count in range(needed, 1001))
    exact = math.isclose(result.probability or 0, Fraction(ways, 8**1000))
    return "numba" in sys.modules and exact and result.cut_set_count == math.comb(1000, needed)


def _kernels_work() -> bool:
    worker, inbox = Worker(), SimpleQueue[News]()
    worker.start(Job(_large_vote, (), heavy=True), inbox.put)
    while not isinstance(news := inbox.get(), Finished | Failed):
        pass
    worker.close()
    if isinstance(news, Failed):
        raise InputError(news.message)
    return bool(news.result)


def _exports(project: Project, path: Path) -> bool:
    """What Riskdesk reads too is read back."""
    writer = writers()[path.suffix]
    documents = [each for each in project.documents() if writer.accepts(kind_of(each))]
    with in_language("ru"):
        path.write_bytes(exported_bytes(project, documents[:1] if hasattr(writer, "ONE_DOCUMENT") else documents, path))
    if any(path.suffix in reader.SUFFIXES for reader in readers()):
        return bool(read_inputs([path]).project.documents())
    return path.stat().st_size > 0
