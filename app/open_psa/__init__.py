"""The Open-PSA Model Exchange Format.

Another subject adds its own constructs in app/<subject>/open_psa.py, which has:

- `TAGS`, the children of <opsa-mef> that it reads, and `read(model: ModelReader, elements)`, which is called
  once the fault trees are in `model.edit`, if there are any such elements;
- `RECORD`, its class of document, and `write(model: ModelWriter, documents)`, which adds to `model.root`.
"""
