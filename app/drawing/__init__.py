"""The one drawing path: a layout gives shapes, and one painter draws them everywhere."""
