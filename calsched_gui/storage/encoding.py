"""Jobs and columns as plain JSON data, without loss.

These names are stored in planners' files, so they are spelled out and must never change.
"""

import json
from collections.abc import Iterable, Sequence
from datetime import date, datetime, time, timedelta
from functools import partial
from operator import attrgetter
from typing import Any

from calsched_gui.model.column import Column, DateOrder, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.job import (
    PLANNING_FIELDS,
    CellError,
    CellValue,
    Job,
    Mark,
    jobs_from_fields,
)
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.model.role import JOB_FIELDS, Role
from calsched_gui.storage.listing import Base, Listing
from calsched_gui.values.kinds import from_json

DECODING_ERRORS = (
    ValueError,
    LookupError,
    TypeError,
    AttributeError,
    OverflowError,
    RecursionError,
)
"""What damaged data can raise."""

_BATCH = 1000


def dumps(data: object) -> str:
    """In pieces, as one call of `json.dumps` on a long plan would keep the window waiting."""
    return "".join(_ENCODER.iterencode(data))


def loads(text: str) -> Any:
    return json.loads(text, object_hook=_untagged)


def _tagged(value: object) -> object:
    if isinstance(value, timedelta):
        return {"$span": [value.days, value.seconds, value.microseconds]}
    for kind, name in ((datetime, "$moment"), (date, "$day"), (time, "$time")):
        if isinstance(value, kind):
            return {name: value.isoformat()}
    raise TypeError(f"{value!r} cannot be stored")


_ENCODER = json.JSONEncoder(separators=(",", ":"), default=_tagged)


def _untagged(data: dict[str, Any]) -> CellValue | dict[str, Any]:
    if "$day" in data:
        return date.fromisoformat(data["$day"])
    if "$moment" in data:
        return datetime.fromisoformat(data["$moment"])
    if "$time" in data:
        return time.fromisoformat(data["$time"])
    return timedelta(*data["$span"]) if "$span" in data else data


def encode_listing(listing: Listing, progress: Progress) -> dict[str, Any]:
    """The jobs are JSON text already, in batches, so that no single step takes long."""
    batches = []
    for start in range(0, len(listing.jobs), _BATCH):
        progress.check(start / len(listing.jobs))
        batches.append(_encode_jobs(listing.jobs[start : start + _BATCH]))
    columns = [encode_column(column) for column in listing.columns]
    return {"columns": columns, "jobs": batches, "stamp": listing.stamp}


def decode_listing(data: dict[str, Any], progress: Progress) -> Listing:
    columns = tuple(map(decode_column, data["columns"]))
    jobs: list[Job] = []
    for done, text in enumerate(data["jobs"]):
        progress.check(done / len(data["jobs"]))
        jobs += _decode_jobs(text)
    if any(len(job.cells) != len(columns) for job in in_batches(jobs, progress)):
        raise ValueError("a job does not fit the columns")
    return Listing(tuple(jobs), columns, data["stamp"])


def encode_base(base: Base, progress: Progress) -> dict[str, Any]:
    own = None if base.own is None else encode_listing(base.own, Progress(progress.should_stop))
    return {"latest": encode_listing(base.latest, progress), "own": own}


def decode_base(data: dict[str, Any], progress: Progress) -> Base:
    own = (
        None if data["own"] is None else decode_listing(data["own"], Progress(progress.should_stop))
    )
    return Base(decode_listing(data["latest"], progress), own)


def _encode_jobs(jobs: Sequence[Job]) -> str:
    # Column by column, since like values side by side compress best.
    formats = {job.formats: None for job in jobs}
    format_numbers = {known: at for at, known in enumerate(formats)}
    return _ENCODER.encode(
        {
            "key": [job.key for job in jobs],
            **{name: list(map(attrgetter(name), jobs)) for name in JOB_FIELDS.values()},
            **{name: list(map(attrgetter(name), jobs)) for name in PLANNING_FIELDS},
            "cells": list(zip(*(job.cells for job in jobs), strict=True)),
            "formats": list(formats),
            "format": [format_numbers[job.formats] for job in jobs],
            "faults": [
                [(e.column, e.cause) for e in job.cell_errors if not e.is_about_lines]
                for job in jobs
            ],
        }
    )


def _decode_jobs(text: str) -> Iterable[Job]:
    """Fields that an older file lacks take their defaults."""
    data = loads(text)
    formats = [tuple(known) for known in data["formats"]]
    fields: dict[str, Iterable[Any]] = {
        "key": data["key"],
        **{
            name: map(partial(from_json, role.kind), data[name])
            for role, name in JOB_FIELDS.items()
            if name in data
        },
        **{name: data[name] for name in PLANNING_FIELDS if name in data},
        "cells": zip(*data["cells"], strict=True) if data["cells"] else [()] * len(data["key"]),
        "formats": (formats[number] for number in data["format"]),
        "cell_errors": (tuple([CellError(*error) for error in own]) for own in data["faults"]),
    }
    if "mark" in fields:
        fields["mark"] = map(Mark, fields["mark"])
    return list(jobs_from_fields(fields))


def encode_column(column: Column) -> dict[str, Any]:
    return {
        "title": column.title,
        "role": column.role,
        "notation": encode_notation(column.notation),
        "number_format": column.number_format,
    }


def decode_column(data: dict[str, Any]) -> Column:
    role = data["role"] and Role(data["role"])
    return Column(data["title"], role, decode_notation(data["notation"]), data["number_format"])


def encode_notation(notation: Notation) -> dict[str, Any]:
    return {
        "decimal": notation.decimal,
        "date_order": notation.date_order,
        "temperature_unit": notation.temperature_unit,
        "duration_unit": notation.duration_unit,
    }


def decode_notation(data: dict[str, Any]) -> Notation:
    return Notation(
        data["decimal"],
        data["date_order"] and DateOrder(data["date_order"]),
        data["temperature_unit"] and TemperatureUnit(data["temperature_unit"]),
        data["duration_unit"] and DurationUnit(data["duration_unit"]),
    )
