"""Gates and events, which all fault trees of a project share."""
