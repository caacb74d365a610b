"""The characters and commands that stand for one symbol each."""

import unicodedata

from app.formulas.tree import Role, Symbol

BIG_OPERATORS = {"sum": "∑", "prod": "∏", "int": "∫"}
BRACKETS = {"(": ")", "[": "]", r"\{": r"\}", r"\lfloor": r"\rfloor", r"\lceil": r"\rceil"}

_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_SIGNS = {
    Role.OPERATOR: "cdot · times × pm ± land ∧ wedge ∧ lor ∨ vee ∨ oplus ⊕ cup ∪ cap ∩",
    Role.RELATION: "le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ to → rightarrow → Rightarrow ⇒ in ∈",
    Role.TEXT: "infty ∞ neg ¬ lnot ¬ ldots … dots … cdots ⋯ partial ∂ emptyset ∅ varnothing ∅ circ ° prime ′ "
    "lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉",
    Role.VARIABLE: "varphi φ varepsilon ε",
}
_SPACES = {",": "\u2009", ":": " ", ";": " ", " ": " ", "!": "", "quad": "\u2003", "qquad": "\u2003\u2003"}


def _greek(name: str, case: str) -> str:
    return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")


COMMANDS = {
    **{name: Symbol(_greek(name, "SMALL"), Role.VARIABLE) for name in _GREEK.split()},
    **{name.title(): Symbol(_greek(name, "CAPITAL"), Role.TEXT) for name in _GREEK.split()},
    **{name: Symbol(name, Role.FUNCTION) for name in ("ln", "lg", "log", "exp", "min", "max")},
    **{name: Symbol(text, Role.SPACE) for name, text in _SPACES.items()},
    **{
        name: Symbol(sign, role)
        for role, pairs in _SIGNS.items()
        for name, sign in zip(pairs.split()[::2], pairs.split()[1::2], strict=True)
    },
}

_CHARACTERS = {
    **{symbol.text: symbol for symbol in COMMANDS.values()},
    **{sign: Symbol(sign, Role.RELATION) for sign in "=<>"},
    **{sign: Symbol(sign, Role.PUNCTUATION) for sign in ",;:"},
    **{sign: Symbol("−", Role.OPERATOR) for sign in "-−"},
    "+": Symbol("+", Role.OPERATOR),
    "~": Symbol(" ", Role.SPACE),
    "'": Symbol("′", Role.TEXT),
}


def character(text: str) -> Symbol:
    """Latin and Greek letters are variables; Cyrillic ones stand upright, as in Russian books."""
    return _CHARACTERS.get(text) or Symbol(text, Role.VARIABLE if text.isascii() and text.isalpha() else Role.TEXT)
