"""riskdesk examples"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from models.project.problems import InputError
from resources.language import LANGUAGES, N_, _, in_language

NAME = "examples"
HELP = N_("write the example projects, in both languages")


def declare(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="FOLDER")


def run(arguments: Namespace) -> None:
    from app.examples.library import examples
    from models.store.project_file import write_project
    from models.store.replacing import cause_of

    try:
        arguments.folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = _("{file}: cannot be written: {cause}")
        raise InputError(message.format(file=arguments.folder, cause=cause_of(error))) from error
    for code in LANGUAGES:
        with in_language(code):
            projects = {example.path.stem: example.build() for example in examples()}
        for name, project in projects.items():
            path = arguments.folder / f"{name}-{code}.riskdesk"
            write_project(project, path)
            print(path)
