"""How fault trees are drawn, where the user has a say."""
