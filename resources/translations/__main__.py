"""python -m resources.translations updates the catalogues; with --check it only lists their faults."""

import sys

from resources.translations.catalogues import faults, update

if __name__ == "__main__":
    if "--check" not in sys.argv:
        update()
    found = faults()
    print("\n".join(found) or "Every text has its Russian.")
    sys.exit(bool(found))
