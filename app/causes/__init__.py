"""Ishikawa diagrams, cause trees and five whys: three drawings of one kind of tree."""
