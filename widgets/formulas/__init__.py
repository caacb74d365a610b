"""Typeset working on screen."""
