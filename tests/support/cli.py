"""Runs subcommands in this process."""

import json

from app.background.faults import log_path
from app.cli.commands import run


class Cli:
    def __init__(self, capsys):
        self._capsys = capsys

    def __call__(self, *arguments):
        code, output = run([str(each) for each in arguments]), self._capsys.readouterr()
        assert code == 0, log_path().read_text(encoding="utf-8") if log_path().exists() else output.err
        return output.out

    def json(self, *arguments):
        return json.loads(self(*arguments, "--json"))

    def refusal(self, *arguments):
        assert run([str(each) for each in arguments]) == 2
        return self._capsys.readouterr().err
