"""riskdesk analyze"""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from app.cli.arguments import add_document, add_inputs, add_language, count, print_json, print_warnings
from app.quantification.limits import MEMORY_BUDGETS, MOST_TRIALS, parse_count, parse_probability
from models.project.problems import InputError
from resources.language import N_, _

if TYPE_CHECKING:
    from app.kinds.descriptor import Options
    from models.project.project import Project
    from models.project.records import Document

NAME = "analyze"
HELP = N_("calculate and print the results")


def declare(parser: ArgumentParser) -> None:
    add_inputs(parser)
    add_document(parser)
    add_language(parser)
    trials, memory = (partial(parse_count, allowed=each) for each in (range(MOST_TRIALS + 1), MEMORY_BUDGETS))
    valued: list[tuple[str, str, Callable[[str], object], object, str]] = [
        ("--mission-time", "HOURS", str, None, _("instead of the project's mission time")),
        ("--cut-sets", "N", count, 20, _("list the N most probable; 0 skips cut sets")),
        ("--max-order", "K", count, None, _("only cut sets of up to K events")),
        ("--min-probability", "P", parse_probability, 0.0, _("only cut sets at least this probable")),
        ("--trials", "N", trials, 0, _("also find the uncertainty, by N Monte Carlo trials")),
        ("--seed", "N", count, 1, _("the random seed of the trials; 1 by default")),
        ("--memory", "MB", memory, None, _("instead of the project's memory budget, which is 2048 by default")),
    ]
    parser.add_argument("--json", action="store_true", help=_("print one JSON object"))
    for flag, metavar, read, default, help in valued:
        parser.add_argument(flag, type=partial(_argument, read), default=default, metavar=metavar, help=help)
    parser.add_argument("--importance", action="store_true", help=_("also find each event's importance"))
    parser.add_argument("--gates", action="store_true", help=_("also find each gate's probability"))
    parser.add_argument("--over-time", action="store_true", help=_("also find the time curve, its average and the SIL"))


def _argument(read: Callable[[str], object], text: str) -> object:
    try:
        return read(text)
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None


def run(arguments: Namespace) -> None:
    from app.content.plain_text import plain_text
    from app.editing.edit import Edit
    from app.importing.inputs import read_inputs
    from app.kinds.documents import documents_named, set_mission_time
    from app.kinds.registry import kind_of

    imported = read_inputs(arguments.inputs, arguments.encoding)
    project, warnings, entries = imported.project, list(imported.warnings), []
    if arguments.mission_time is not None:
        set_mission_time(Edit(project), arguments.mission_time)
    if arguments.memory is not None:
        Edit(project).update(project.settings, memory_budget=arguments.memory)
    for document in documents_named(project, arguments.document):
        kind = kind_of(document)
        try:
            result, seconds = _timed_result(project, document, _options(arguments))
        except InputError as error:
            raise InputError(f"{arguments.inputs[0]}: {document.name}: {error}") from None
        warnings += [f"{document.name}: {problem}" for problem in kind.problems(project, document)]
        if not arguments.json:
            print(f"{_(kind.title)}: {document.name}\n{plain_text(kind.results(project, document, result))}\n")
            continue
        for entry in kind.summary(project, document, result):
            timing = {"seconds": seconds} if "seconds" in entry else {}
            entries.append({"kind": kind.name, "name": document.name} | entry | timing)
    if arguments.json:
        print_json({"documents": entries, "warnings": warnings})
    else:
        print_warnings(warnings)


def _options(arguments: Namespace) -> "Options":
    from app.kinds.descriptor import Options

    same_name = ("cut_sets", "max_order", "importance", "min_probability", "over_time", "trials", "seed")
    asked = {name: getattr(arguments, name) for name in same_name}
    return Options(**asked, gate_probabilities=arguments.gates, from_document=False)


def _timed_result(project: "Project", document: "Document", options: "Options") -> tuple[Any, float]:
    """Timed from the loaded model, so with the making of the job."""
    from app.kinds.registry import kind_of
    from engine.fault_tree.stopwatch import Stopwatch

    kind, watch = kind_of(document), Stopwatch()
    job = kind.job(project, document, options)
    return job.run() if job else None, watch.seconds
