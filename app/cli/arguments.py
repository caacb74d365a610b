"""Arguments and output that several subcommands share."""

import json
import math
import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from resources.language import LANGUAGES, _


def add_inputs(parser: ArgumentParser) -> None:
    help = _("a project, an Open-PSA model in one or more files, or a spreadsheet")
    parser.add_argument("inputs", nargs="+", type=Path, metavar="INPUT", help=help)
    help = _("the encoding of a CSV file, such as windows-1251, where it is guessed wrongly")
    parser.add_argument("--encoding", type=_encoding, default="", metavar="NAME", help=help)


def _encoding(name: str) -> str:
    try:
        if name:
            "a".encode(name)
    except (LookupError, ValueError):
        raise ArgumentTypeError(_("“{text}” is not the name of an encoding").format(text=name)) from None
    return name


def add_document(parser: ArgumentParser) -> None:
    parser.add_argument("--document", metavar="NAME", help=_("only the document with this name"))


def add_language(parser: ArgumentParser) -> None:
    parser.add_argument("--language", choices=LANGUAGES, help=_("the language of the output"))


def count(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError(_("“{text}” is not a whole number").format(text=text))
    return int(text)


def print_warnings(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(_("warning: {text}").format(text=warning), file=sys.stderr)


def print_json(value: Any) -> None:
    print(json.dumps(_finite(value), ensure_ascii=False, indent=1))


def _finite(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _finite(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_finite(inner) for inner in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else str(value)
    return value
