"""The six measures of an event's importance."""
