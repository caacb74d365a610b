"""Outside programs and data that tests compare with. Tests skip where they are absent."""

import shutil
import subprocess
from pathlib import Path

import pytest

ARALIA = Path(__file__).resolve().parents[3] / "shared" / "aralia"
SCRAM_SAMPLES = Path("/usr/share/scram/input")

needs_aralia = pytest.mark.skipif(not ARALIA.is_dir(), reason="the Aralia trees are absent")
needs_scram = pytest.mark.skipif(not shutil.which("scram"), reason="SCRAM is not installed")
needs_office = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")


def scram_report(*arguments):
    from lxml import etree

    done = subprocess.run(["scram", *map(str, arguments)], capture_output=True, check=True)
    return etree.fromstring(done.stdout)


def office_converted(path, suffix):
    """The file as LibreOffice saves it, with a profile of its own so that several can run at once."""
    folder = path.parent / "office"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", folder, path]
    subprocess.run(command, capture_output=True, check=True)
    return folder / f"{path.stem}.{suffix}"
