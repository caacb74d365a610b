"""Kills a process at seeded moments while it edits and saves, and checks what it leaves."""

import os
import random
import signal
import time
from itertools import count

from app.editing.session import Session
from models.fault_tree.records import Event
from models.store.project_file import read_project, write_project
from models.store.working_copy import leftovers
from tests.support.trees import tree_project

EVENTS = [f"E{number}" for number in range(60)]


def edits_made(project):
    """Each edit labels every event with its number, so half an edit would show."""
    (label,) = {event.label for event in project.all(Event)}
    assert len(project.all(Event)) == len(EVENTS)
    return int(label or 0)


def _work(path, pipe):
    session = Session.open(path)
    os.write(pipe, b"!")
    for number in count(1):
        with session.edit("Label") as edit:
            for event in session.project.all(Event):
                edit.update(event, label=str(number))
        os.write(pipe, b".")
        if number % 3 == 0:
            session.save(path)


def crash_once(path, seed):
    """Returns whether the work came back from the working copy, and not from the user's file."""
    write_project(tree_project(("or", *EVENTS)), path)
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            _work(path, writing)
        finally:
            os._exit(1)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        assert pipe.read(1) == b"!"
        time.sleep(random.Random(seed).uniform(0, 0.3))
        os.kill(child, signal.SIGKILL)
        assert os.waitpid(child, 0)[1] == signal.SIGKILL
        finished = len(pipe.read())
    saved, found = edits_made(read_project(path)), leftovers()
    assert saved % 3 == 0 and saved <= finished
    session = Session.recover(found[0]) if found else Session.open(path)
    assert edits_made(session.project) in (finished, finished + 1)
    session.close()
    return bool(found)
