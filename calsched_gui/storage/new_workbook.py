"""A new workbook, for a plan whose own file cannot take our sheets."""

import io
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from operator import attrgetter
from pathlib import Path

from calsched_gui.importing import ReadOptions, column_letter, new_column
from calsched_gui.importing.mapping import column_answers
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, Job
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress, stage
from calsched_gui.model.role import JOB_FIELDS, REQUIRED_ROLES, Role
from calsched_gui.storage.document import Document, listing_of
from calsched_gui.storage.file import File
from calsched_gui.storage.listing import Base, Listing
from calsched_gui.storage.own_sheet import read_list
from calsched_gui.storage.package.graft import graft
from calsched_gui.storage.sheets.schedule_reader import notation_of
from calsched_gui.values.kinds import as_cell

_SHEET = "Jobs"


def new_workbook(document: Document, progress: Progress) -> tuple[File, Document]:
    """A workbook with the list as it came, and `document` with that sheet as its own."""
    listing = document.base.latest
    if not listing.columns:
        plan = document.plan
        listing = Listing(tuple(sorted(plan.jobs, key=attrgetter("key"))), plan.columns)
    file = File(
        Path(_SHEET), _with_only(listing, stage(progress, 0.0, 0.4)), ReadOptions(), progress
    )
    letters = {c.role: column_letter(at) for at, c in enumerate(listing.columns) if c.role}
    columns = column_answers(letters)
    options = ReadOptions(_SHEET, 1, None, columns, notation_of(listing.columns))
    listing = replace(listing, stamp=file.stamp_of_sheet(_SHEET))
    # Later merges compare with the sheet as the importer reads it, which may skip a row.
    with suppress(InputError):
        found = read_list(file, options, stage(progress, 0.4, 1.0), None)
        listing, options = listing_of(found), found.options
    return file, replace(document, base=Base(listing), options=options)


def _with_only(listing: Listing, progress: Progress) -> bytes:
    # Imported here, since openpyxl takes long to load.
    from calsched_gui.storage.sheets.list_writer import list_sheet
    from calsched_gui.storage.sheets.new_sheet import empty_workbook

    workbook, content = empty_workbook(_SHEET), io.BytesIO()
    workbook.activate(1)  # The Schedule, which is added next.
    graft(workbook, list_sheet(workbook, _SHEET, listing, progress))
    workbook.write(content)
    return content.getvalue()


def with_needed_columns(plan: Plan) -> Plan:
    """A plan that a script has built may have jobs, but no columns to hold them."""
    if plan.columns:
        return plan
    roles = [
        role
        for role, name in JOB_FIELDS.items()
        if role in (Role.JOB, *REQUIRED_ROLES)
        or any(getattr(job, name) != role.spec.default for job in plan.jobs)
    ]
    columns = tuple(replace(new_column(role), title=role.label) for role in roles)

    def cells(job: Job) -> Iterator[CellValue]:
        for role, column in zip(roles, columns, strict=True):
            yield as_cell(role.kind, getattr(job, JOB_FIELDS[role]), column.notation)

    jobs = tuple(replace(job, cells=tuple(cells(job))) for job in plan.jobs)
    return replace(plan, jobs=jobs, columns=columns)
