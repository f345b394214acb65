"""A document as text, so that unsaved work can be recovered after a crash."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from calsched_gui.importing import ReadOptions
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress, stage
from calsched_gui.storage import encoding
from calsched_gui.storage.disk.access import read_shared
from calsched_gui.storage.document import Document
from calsched_gui.storage.listing import Listing
from calsched_gui.storage.migrations import FORMAT_VERSION, upgraded
from calsched_gui.storage.settings_encoding import decode_settings, encode_settings
from calsched_gui.storage.source import Source, stamp_of


def to_json(document: Document, progress: Progress = NO_PROGRESS) -> str:
    """ASCII text. It names the planner's workbook, but holds no copy of it."""
    plan, source = document.plan, document.source
    jobs = Listing(plan.jobs, plan.columns)
    return encoding.dumps(
        {
            "calsched_document": FORMAT_VERSION,
            "source": source and _encode_source(source),
            "options": document.options.to_dict(),
            "settings": encode_settings(plan.settings),
            "hand_made": plan.hand_made,
            "in_force": document.in_force,
            "plan": encoding.encode_listing(jobs, stage(progress, 0.0, 0.5)),
            "base": encoding.encode_base(document.base, stage(progress, 0.5, 1.0)),
        }
    )


def from_json(text: str, progress: Progress = NO_PROGRESS) -> Document:
    try:
        data = encoding.loads(text)
        if data["calsched_document"] > FORMAT_VERSION:
            raise InputError(tr("The recovery file is from a newer version of CalSched."))
        data = upgraded(data, data["calsched_document"])
        jobs = encoding.decode_listing(data["plan"], stage(progress, 0.0, 0.5))
        settings = decode_settings(data["settings"])
        return Document(
            Plan(jobs.jobs, jobs.columns, settings, data["hand_made"]),
            data["source"] and _decode_source(data["source"]),
            encoding.decode_base(data["base"], stage(progress, 0.5, 1.0)),
            ReadOptions.from_dict(data["options"]),
            data.get("in_force", False),
        )
    except encoding.DECODING_ERRORS as error:
        raise InputError(tr("The recovery file is damaged.")) from error


def _encode_source(source: Source) -> dict[str, Any]:
    return {
        "path": str(source.path),
        "stamp": source.stamp,
        "sheet": source.sheet,
        "saves_in_place": source.saves_in_place,
    }


def _decode_source(data: dict[str, Any]) -> Source:
    source = Source(Path(data["path"]), data["stamp"], data["sheet"], data["saves_in_place"])
    with suppress(OSError):
        if source.saves_in_place and stamp_of(content := read_shared(source.path)) == source.stamp:
            return replace(source, workbook=content)
    return source
