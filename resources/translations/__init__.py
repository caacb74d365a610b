"""gettext catalogues: for each language, a .po file for each subject."""
