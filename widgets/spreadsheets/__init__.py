"""The preview in which an import's guesses can be corrected."""
