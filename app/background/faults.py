"""What becomes of an exception that nobody expected."""

import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from app import __version__
from resources.language import _

_LARGEST_LOG = 1_000_000


def log_path() -> Path:
    from models.store.folders import state_folder

    return state_folder() / "riskdesk.log"


def report_fault(error: BaseException) -> str:
    """Log it, and return a short message for the user."""
    path = log_path()
    entry = f"{datetime.now():%Y-%m-%d %H:%M:%S} Riskdesk {__version__}\n{''.join(traceback.format_exception(error))}\n"
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _LARGEST_LOG:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="backslashreplace") as log:
            log.write(entry)
    message = _("Something went wrong inside Riskdesk ({error}). The details are in {log}")
    return message.format(error=type(error).__name__, log=path)
