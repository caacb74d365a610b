"""Outcomes on the frequency–severity matrix, for event trees and bow-ties alike."""
