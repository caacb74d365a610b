"""riskdesk export"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from app.cli.arguments import add_document, add_inputs, add_language, print_warnings
from models.project.problems import InputError
from resources.language import N_, _

NAME = "export"
HELP = N_("write documents in another format")


def declare(parser: ArgumentParser) -> None:
    add_inputs(parser)
    add_document(parser)
    add_language(parser)
    help = _("its extension picks the format")
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="OUT", help=help)
    help = _("a setting of the format, such as dpi=300")
    parser.add_argument("--set", action="append", default=[], metavar="KEY=VALUE", help=help)


def run(arguments: Namespace) -> None:
    from app.export.export import exported_bytes
    from app.importing.inputs import read_inputs
    from app.kinds.documents import documents_named
    from models.store.replacing import write_bytes

    if arguments.output.resolve() in [path.resolve() for path in arguments.inputs]:
        raise InputError(_("{file}: the export would overwrite its own input").format(file=arguments.output))
    imported = read_inputs(arguments.inputs, arguments.encoding)
    choices = {key: value for key, _sign, value in (pair.partition("=") for pair in arguments.set)}
    documents = documents_named(imported.project, arguments.document)
    write_bytes(arguments.output, exported_bytes(imported.project, documents, arguments.output, choices))
    print_warnings(imported.warnings)
