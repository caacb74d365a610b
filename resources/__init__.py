"""Forms, scales, examples, icons and translations, and the code that reads them."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent
