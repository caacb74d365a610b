"""Event trees: an initiator, functional events as columns, and the branches between them."""
