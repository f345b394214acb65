"""Struck-through rows in a list that a plan already holds."""

from dataclasses import replace

from calsched_gui.importing import JobList
from calsched_gui.importing.notes import struck_notes
from calsched_gui.model.edits import leave_out
from calsched_gui.model.job import Mark
from calsched_gui.storage.document import Document


def struck_keys(document: Document, found: JobList) -> frozenset[int]:
    """The jobs that are struck through in `found`, and are neither done nor left out."""
    struck = {key: found.jobs[key].name for key in found.struck_keys}
    wanted = (job for job in document.plan.jobs if job.mark in (Mark.NONE, Mark.FROZEN))
    return frozenset(job.key for job in wanted if struck and struck.get(job.key) == job.name)


def with_struck_rows(document: Document, found: JobList) -> tuple[Document, tuple[str, ...]]:
    """Leaves them out if `found` was read with that option. The notes say what was done."""
    if not (keys := struck_keys(document, found)):
        return document, ()
    if leaves_out := bool(found.options.leave_out_struck):
        document = replace(document, plan=leave_out(document.plan, keys))
    return document, tuple(struck_notes(keys, [row - 1 for row in found.rows], leaves_out))
