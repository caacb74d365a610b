"""A document copied into another project gives the results that it gave at home."""

import pytest

from app.editing.session import Session
from app.examples.library import examples
from app.importing.merging import add_documents
from app.kinds.descriptor import Options
from app.kinds.registry import kind_of
from models.project.project import Project
from models.store.consistency import is_consistent


def summary(project, document):
    kind = kind_of(document)
    job = kind.job(project, document, Options())
    entries = kind.summary(project, document, job.run() if job else None)
    return [{key: value for key, value in entry.items() if key != "seconds"} for entry in entries]


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.path.stem)
def test_each_document_alone(example):
    source = example.build()
    for document in source.documents():
        session = Session(Project([source.settings]))
        before = session.project.snapshot()
        with session.edit("Copy") as edit:
            add_documents(edit, source, [document])
        assert is_consistent(session.project)
        assert summary(session.project, session.project[document.id]) == summary(source, document), document.name
        session.undo()
        assert session.project == before
        session.close()
