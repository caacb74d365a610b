from PySide6.QtGui import QFont

from widgets.grid.lettering import Lettering


def test_a_word_too_long_for_its_cell_is_hyphenated_at_full_size(qapp):
    lettering = Lettering(QFont())
    wrapped = lettering.wrapped("Неработоспособность насоса", lettering.longest_word("Неработоспособность") - 20, False)
    assert wrapped.text.text().replace("\u00ad", "-") == "Не-ра-бо-то-спо-соб-ность насоса"
    assert wrapped.font == lettering.font
