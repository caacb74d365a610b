"""Where Riskdesk keeps its own files. RISKDESK_HOME moves them all, for a portable install."""

import os
from pathlib import Path

import platformdirs


def state_folder() -> Path:
    home = os.environ.get("RISKDESK_HOME")
    return Path(home) if home else platformdirs.user_state_path("riskdesk", appauthor=False)


def recovery_folder() -> Path:
    return state_folder() / "recovery"
