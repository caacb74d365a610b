"""Riskdesk's entry point: the window, or a subcommand."""

import gc
import os
import sys
from pathlib import Path


def main() -> int:
    # Installed, the five packages sit inside riskdesk/ and are not on the path by themselves.
    sys.path.insert(0, str(Path(__file__).resolve().parent))

    if getattr(sys, "frozen", False):
        # A packaged program is its own Python, and is started again for each child process.
        from multiprocessing import freeze_support

        freeze_support()

    # Collecting garbage while modules load and again on the way out, and starting NumPy's threads, which our
    # small matrices do not need, would be a large part of a short run.
    gc.set_threshold(200_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

    from app.cli.commands import is_subcommand, run

    arguments = sys.argv[1:]
    if is_subcommand(arguments):
        code = run(arguments)
        gc.freeze()
        return code

    from widgets.shell.application import open_window

    return open_window([Path(argument) for argument in arguments])


if __name__ == "__main__":
    sys.exit(main())
