"""Colours by role. Shapes and cells name a role; exports always use the light palette."""

Palette = dict[str, str]

LIGHT: Palette = {
    "paper": "#ffffff",
    "panel": "#f4f6f9",
    "rule": "#d5dae1",
    "ink": "#1c2430",
    "muted": "#5c6776",
    "faint": "#aab2bd",
    "line": "#46505e",
    "fill": "#f7f9fc",
    "symbol": "#dde8f8",
    "accent": "#1f5fbf",
    "selection": "#dce9fc",
    "lit": "#d9480f",
    "lit_fill": "#ffe3cc",
    "good": "#d9f0dc",
    "warning": "#ffedb8",
    "bad": "#f9c6c2",
    "mistake": "#fde3ee",
    "error": "#c01c28",
}

DARK: Palette = {
    "paper": "#1d2127",
    "panel": "#262b33",
    "rule": "#3b424d",
    "ink": "#e6e9ee",
    "muted": "#a0aab8",
    "faint": "#606a78",
    "line": "#aab3c0",
    "fill": "#282e37",
    "symbol": "#31445f",
    "accent": "#6ea8fe",
    "selection": "#2b4165",
    "lit": "#ff9f5a",
    "lit_fill": "#573318",
    "good": "#23472d",
    "warning": "#5a4812",
    "bad": "#6b2b29",
    "mistake": "#582641",
    "error": "#ff8d85",
}
