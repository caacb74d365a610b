"""Documents on paper: as a report or alone, in Word, in PDF and in print."""
