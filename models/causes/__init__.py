"""Ishikawa diagrams, cause trees and five whys."""
