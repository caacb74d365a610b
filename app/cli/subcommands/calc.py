"""riskdesk calc"""

from argparse import ArgumentParser, Namespace

from app.cli.arguments import add_language, print_json, print_warnings
from models.project.problems import InputError
from resources.language import N_, _

NAME = "calc"
HELP = N_("run a calculator and show its working")


def declare(parser: ArgumentParser) -> None:
    parser.add_argument(
        "name", nargs="?", metavar="NAME", help=_("without it, the calculators are listed with their keys")
    )
    parser.add_argument("pairs", nargs="*", metavar="key=value", help=_('an input; a list is written "130;310;660"'))
    parser.add_argument("--json", action="store_true", help=_("print one JSON object"))
    add_language(parser)


def run(arguments: Namespace) -> None:
    from app.calculator.blocks import as_json, result_blocks
    from app.calculator.editing import with_pairs
    from app.calculator.outcome import work_out
    from app.content.plain_text import plain_text
    from app.content.working import Working
    from app.formulas.linear import working_text
    from models.calculator.records import Calculation
    from models.project.project import Project

    if arguments.name is None:
        _list_calculators()
        return
    calculation = with_pairs(Calculation(name="", calculator=arguments.name), _pairs(arguments.pairs))
    outcome = work_out(Project(), calculation)
    sheet = outcome.sheet
    if sheet is None:
        faults = outcome.faults | dict.fromkeys(outcome.missing, _("a number is needed here"))
        raise InputError("\n".join(": ".join(filter(None, [arguments.name, *fault])) for fault in faults.items()))
    unused = [_("{key} is not used here").format(key=key) for key in calculation.inputs if key not in outcome.values]
    if arguments.json:
        print_json(as_json(sheet) | {"warnings": [*sheet.warnings, *unused], "notes": sheet.notes})
    else:
        print(f"{working_text(Working(_(sheet.calculator.title), sheet.steps))}\n\n{plain_text(result_blocks(sheet))}")
        print_warnings(unused)


def _pairs(words: list[str]) -> dict[str, str]:
    pairs = {}
    for word in words:
        key, equals, text = word.partition("=")
        if not equals:
            raise InputError(_("“{text}” is not key=value").format(text=word))
        if key in pairs:
            raise InputError(_("{key} is given twice").format(key=key))
        pairs[key] = text
    return pairs


def _list_calculators() -> None:
    from app.calculator.catalogue import calculators

    for calculator in calculators().values():
        print(f"{calculator.name}: {_(calculator.purpose)}")
        for spec in calculator.inputs:
            print(f"    {spec.key:<27}{_(spec.label)}{': ' if spec.options else ''}{', '.join(spec.options)}")
