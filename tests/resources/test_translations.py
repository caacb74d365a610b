import re
import tomllib

import pytest

from resources import FOLDER
from resources.language import _, in_language


def texts(value):
    if isinstance(value, dict) and ("en" in value or "ru" in value):
        yield value
    elif isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from texts(inner)


@pytest.mark.parametrize("path", sorted(FOLDER.rglob("*.toml")), ids=lambda path: path.stem)
def test_data_is_in_both_languages(path):
    for text in texts(tomllib.loads(path.read_text(encoding="utf-8"))):
        assert set(text) == {"en", "ru"}
        assert not re.search("[а-яё]{3}", str(text["en"]))


def test_the_catalogue_is_used():
    with in_language("ru"):
        assert _("Fault tree") == "Дерево отказов"
