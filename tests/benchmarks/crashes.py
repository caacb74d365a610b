"""The long form of the crash test: python -m tests.benchmarks.crashes"""

import os
import tempfile
from pathlib import Path

from tests.support.crashes import crash_once

KILLS = 200

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RISKDESK_HOME"] = folder
        recovered = sum(crash_once(Path(folder) / "project.riskdesk", seed) for seed in range(KILLS))
    print(f"{KILLS} kills, no edit lost: {recovered} came back by recovery, {KILLS - recovered} were in the saved file")
