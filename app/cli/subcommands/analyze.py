"""riskdesk analyze"""

from argparse import ArgumentParser, Namespace

from app.cli.arguments import add_document, add_inputs, add_language, count, print_json, print_warnings
from resources.language import N_, _

NAME = "analyze"
HELP = N_("calculate and print the results")


def declare(parser: ArgumentParser) -> None:
    add_inputs(parser)
    add_document(parser)
    add_language(parser)
    parser.add_argument("--json", action="store_true", help=_("print one JSON object"))
    parser.add_argument("--mission-time", metavar="HOURS", help=_("instead of the project's mission time"))
    parser.add_argument(
        "--cut-sets", type=count, default=20, metavar="N", help=_("list the N most probable; 0 skips cut sets")
    )
    parser.add_argument("--max-order", type=count, metavar="K", help=_("only cut sets of up to K events"))
    parser.add_argument("--importance", action="store_true", help=_("also find each event's importance"))


def run(arguments: Namespace) -> None:
    from app.content.plain_text import plain_text
    from app.editing.edit import Edit
    from app.importing.inputs import read_inputs
    from app.kinds.descriptor import Options
    from app.kinds.documents import documents_named, set_mission_time
    from app.kinds.registry import kind_of

    imported = read_inputs(arguments.inputs)
    project, warnings, entries = imported.project, list(imported.warnings), []
    if arguments.mission_time is not None:
        set_mission_time(Edit(project), arguments.mission_time)
    options = Options(arguments.cut_sets, arguments.max_order, arguments.importance)
    for document in documents_named(project, arguments.document):
        kind = kind_of(document)
        job = kind.job(project, document, options)
        result = job.run() if job else None
        warnings += [f"{document.name}: {problem}" for problem in kind.problems(project, document)]
        if arguments.json:
            header = {"kind": kind.name, "name": document.name}
            entries += [header | entry for entry in kind.summary(project, document, result)]
        else:
            print(f"{_(kind.title)}: {document.name}\n{plain_text(kind.results(project, document, result))}\n")
    if arguments.json:
        print_json({"documents": entries, "warnings": warnings})
    else:
        print_warnings(warnings)
