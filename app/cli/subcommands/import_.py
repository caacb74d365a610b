"""riskdesk import"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from app.cli.arguments import add_inputs, add_language, print_warnings
from models.project.problems import InputError
from resources.language import N_, _

NAME = "import"
HELP = N_("make a project from other programs' files")


def declare(parser: ArgumentParser) -> None:
    add_inputs(parser)
    add_language(parser)
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="PROJECT.riskdesk")


def run(arguments: Namespace) -> None:
    from app.importing.inputs import read_inputs
    from models.store.project_file import write_project

    if arguments.output.suffix.lower() != ".riskdesk":
        raise InputError(_("{file}: a project's name must end in .riskdesk").format(file=arguments.output))
    imported = read_inputs(arguments.inputs, arguments.encoding)
    write_project(imported.project, arguments.output)
    print_warnings(imported.warnings)
