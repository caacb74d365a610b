"""What a kind of document tells the rest of the program, and the registry of kinds."""
