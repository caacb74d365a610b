"""riskdesk self-test"""

from argparse import ArgumentParser, Namespace

from resources.language import N_

NAME = "self-test"
HELP = N_("check that this installation opens, calculates and exports")


def declare(parser: ArgumentParser) -> None:
    """It takes no arguments."""


def run(arguments: Namespace) -> None:
    from app.examples.self_test import run_checks

    if not run_checks():
        raise SystemExit(1)
