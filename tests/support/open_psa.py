"""Small Open-PSA models from pieces of text."""

TIME = "<system-mission-time/>"


def floats(*values):
    """A text is taken as an expression."""
    return "".join(each if isinstance(each, str) else f'<float value="{each}"/>' for each in values)


def tag(name, *values):
    return f"<{name}>{floats(*values)}</{name}>"


def refer(names):
    return "".join(f'<event name="{name}"/>' for name in names)


def gate(name, formula):
    return f'<define-gate name="{name}">{formula}</define-gate>'


def events(**values):
    return "".join(f'<define-basic-event name="{name}">{floats(x)}</define-basic-event>' for name, x in values.items())


def model_file(folder, inside, outside="", name="model.xml"):
    """The fault tree's contents are on line 3, and the rest on line 5."""
    path = folder / name
    text = f'<opsa-mef>\n<define-fault-tree name="T">\n{inside}\n</define-fault-tree>\n{outside}\n</opsa-mef>'
    path.write_text(text, encoding="utf-8")
    return path
