# PyInstaller: python -m PyInstaller --noconfirm packaging/riskdesk.spec
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files

ROOT = Path(SPECPATH).parent
sys.path[:0] = [str(ROOT), SPECPATH]

from app import __version__
from assets import write_icon, write_licences

PACKAGES = ["app", "engine", "models", "resources", "widgets"]
# Subjects are found by name when the program runs, so no import leads to them.
modules = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for package in PACKAGES
    for path in (ROOT / package).rglob("*.py")
    if path.stem != "__main__"
]
resources = [
    (str(path), str(path.parent.relative_to(ROOT)))
    for path in (ROOT / "resources").rglob("*")
    if path.is_file() and path.suffix not in (".py", ".pyc")
]
generated = Path(workpath) / "generated"
icon = write_icon(ROOT / "resources" / "icons" / "riskdesk.svg", generated)

analysis = Analysis(
    [str(ROOT / "main.py")],
    pathex=[str(ROOT)],
    hiddenimports=[*modules, "matplotlib.backends.backend_svg", "matplotlib.backends.backend_pdf"],
    datas=[
        *resources,
        (str(ROOT / "docs"), "resources/manual"),
        (str(write_licences(generated)), "licences"),
        *collect_data_files("docx"),
    ],
    excludes=["tkinter", "pytest", "hypothesis", "mypy", "IPython", "PySide6.QtNetwork", "PySide6.QtQml", "PySide6.QtQuick"],
    hooksconfig={"matplotlib": {"backends": ["Agg"]}},
    # numba keys its cache on source files, Alembic reads migrations as files, and python-docx finds its templates
    # by a path through its own folders.
    module_collection_mode={name: "pyz+py" for name in ["models", "docx"]} | {"engine": "py"},
)


def is_needed(destination):
    """Only two of Babel's thousand locales are, one of QtAwesome's fonts, and none of matplotlib's samples."""
    path = Path(destination)
    if path.parent.name == "locale-data":
        return path.stem in ("root", "en", "en_001", "en_GB", "en_US", "en_US_POSIX", "ru", "ru_RU")
    if path.parts[:2] == ("qtawesome", "fonts"):
        return path.name.startswith("materialdesignicons6")
    return "sample_data" not in path.parts


archive = PYZ(analysis.pure)
# Windows needs two programs: one without a console for the window, and one with for the subcommands.
consoles = {"riskdesk": True, "riskdeskw": False} if sys.platform == "win32" else {"riskdesk": sys.platform == "linux"}
programs = [
    EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon, upx=False)
    for name, console in consoles.items()
]
folder = COLLECT(*programs, analysis.binaries, [each for each in analysis.datas if is_needed(each[0])], name="riskdesk")

if sys.platform == "darwin":
    document = {"CFBundleTypeName": "Riskdesk project", "CFBundleTypeExtensions": ["riskdesk"], "CFBundleTypeRole": "Editor"}
    BUNDLE(
        folder,
        name="Riskdesk.app",
        icon=icon,
        version=__version__,
        bundle_identifier="riskdesk.Riskdesk",
        info_plist={"CFBundleDocumentTypes": [document], "NSHighResolutionCapable": True},
    )
