"""Parses the command line. app/cli/subcommands has a module for each subcommand."""

import argparse
import io
import sys
from collections.abc import Sequence
from types import ModuleType

from app import __version__
from models.project.discovery import modules_in
from models.project.problems import InputError
from resources.language import _, in_language, system_language

PROGRAM_AT_FAULT = 1
INPUT_AT_FAULT = 2
INTERRUPTED = 130


def _subcommands() -> dict[str, ModuleType]:
    """Each has NAME, HELP, `declare(parser)` and `run(arguments)`."""
    return {module.NAME: module for module in modules_in("app.cli.subcommands")}


def is_subcommand(arguments: Sequence[str]) -> bool:
    """Anything but files to open. A bare word is taken for a mistyped subcommand."""
    return bool(arguments) and (arguments[0].startswith("-") or not set(arguments[0]) & set("./\\"))


def run(arguments: Sequence[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows would otherwise be in a code page that lacks most of our signs.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    with in_language(system_language()):
        parsed = _parser().parse_args(arguments)
        try:
            with in_language(getattr(parsed, "language", None) or system_language()):
                parsed.run(parsed)
        except InputError as error:
            print(f"riskdesk: {error}", file=sys.stderr)
            return INPUT_AT_FAULT
        except BrokenPipeError:
            sys.stderr.close()
        except KeyboardInterrupt:
            return INTERRUPTED
        except Exception as error:
            from app.background.faults import report_fault

            print(f"riskdesk: {report_fault(error)}", file=sys.stderr)
            return PROGRAM_AT_FAULT
    return 0


def _parser() -> argparse.ArgumentParser:
    description = _("Failure and risk analysis. With no subcommand, opens the window: riskdesk [FILE]")
    parser = argparse.ArgumentParser("riskdesk", description=description)
    parser.add_argument("--version", action="version", version=f"Riskdesk {__version__}")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, module in _subcommands().items():
        subparser = subparsers.add_parser(name, help=_(module.HELP), description=_(module.HELP))
        module.declare(subparser)
        subparser.set_defaults(run=module.run)
    return parser
