"""Reports of all the practicals, each as a whole process: python -m tests.benchmarks.report"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from resources import FOLDER

RISKDESK = [sys.executable, FOLDER.parent / "main.py"]

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        subprocess.run([*RISKDESK, "examples", name], check=True, capture_output=True)
        for suffix in ("docx", "pdf"):
            report, began = Path(name) / f"report.{suffix}", time.perf_counter()
            project = Path(name) / "practicals-ru.riskdesk"
            subprocess.run([*RISKDESK, "export", project, "-o", report, "--language", "ru"], check=True)
            print(f"{suffix}: {time.perf_counter() - began:.1f} s, {report.stat().st_size / 1e6:.1f} MB")
